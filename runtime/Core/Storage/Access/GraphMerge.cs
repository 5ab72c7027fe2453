using System.Collections.Concurrent;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Two or more stored graphs, read as one. It remembers what was gathered from them, for all threads.</summary>
/// <param name="members">The graphs' names, distinct and ascending.</param>
internal sealed class GraphMerge(ulong[] members)
{
    private readonly ConcurrentDictionary<Partition, GraphSubset> subsets = new(concurrencyLevel: 1, capacity: 4);
    private IdSet? predicates;

    public ulong[] Members => members;

    public GraphSubset SubsetOf(Partition partition) =>
        subsets.GetOrAdd(partition, static (partition, members) => new GraphSubset(partition, members), members);

    /// <summary>The predicates of the members, and perhaps a few that they no longer have.</summary>
    public Run PredicatesIn(QuadTables tables)
    {
        lock (subsets)
        {
            if (predicates is null)
            {
                var rows = new RowList(wide: false);
                foreach (ulong member in members)
                    tables.GraphPredicates.Read(member, rows);
                predicates = IdSet.Empty.With(rows.Second);
            }

            return predicates.Value.Ids;
        }
    }
}
