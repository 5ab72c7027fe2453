using System.Collections.Concurrent;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Reads the tables of a snapshot or of a temporary graph, choosing for each scope the cheapest way to its triples.</summary>
internal sealed class TableAccess(QuadTables tables) : IQuadAccess
{
    // Up to this many triples of a predicate, a graph is read where it lies in the order by graph, and a probe by object looks at them all.
    // A larger one earns tables of its own, which take memory for as long as the snapshot lives.
    private const int MaxSliceRows = 128;

    private ConcurrentDictionary<(TermId Predicate, TermId Graph), GraphSubset>? largeGraphs;

    public IdSet Graphs => tables.Graphs;

    public QuadTables Catalog => tables;

    public StoreStatistics Statistics => new(
        tables.Counts,
        tables.SubjectPredicates.DistinctKeys,
        tables.ObjectPredicates.DistinctKeys,
        Graphs.Count,
        tables.QuotedBySubject.Count);

    /// <summary>The table that answers for a scope as it is, if there is one.</summary>
    public PairTable? PlainTable(in GraphScope scope, TermId predicate, PairOrder order) =>
        tables.Partitions[predicate] is { } partition ? WholeRelation(partition, scope, order)?.Plain : PairTable.Empty;

    public PairIndex Open(in GraphScope scope, TermId predicate, PairOrder order, SiteIndexes indexes)
    {
        if (tables.Partitions[predicate] is not { } partition)
            return PairTable.Empty;
        if (WholeRelation(partition, scope, order) is { } whole)
            return indexes.Over(whole);
        int quads = QuadsIn(partition, scope);
        if (quads == 0)
            return PairTable.Empty;
        if (quads == partition.ByGraph.Count)
            return indexes.Over(partition.Named(order));
        if (scope.Merge is null && quads <= MaxSliceRows)
            return indexes.OverSlice(partition.ByGraph, scope.Stored, order);
        return indexes.Over(scope.Merge?.SubsetOf(partition) ?? LargeGraph(partition, scope.Stored), order);
    }

    public Run Predicates(in GraphScope scope, TermId subject, TermId @object, Scratch scratch)
    {
        if (subject.IsBound)
            return tables.SubjectPredicates.Find(subject, scratch);
        if (@object.IsBound)
            return tables.ObjectPredicates.Find(@object, scratch);
        return scope.Stored == GraphScope.DefaultGraph ? tables.DefaultPredicates.Ids
            : scope.Stored == GraphScope.AnyNamedGraph ? tables.NamedPredicates.Ids
            : scope.Merge?.PredicatesIn(tables) ?? tables.GraphPredicates.Find(scope.Stored, scratch);
    }

    public Run Holding(TermId subject, TermId predicate, TermId @object, Scratch scratch) =>
        tables.Partitions[predicate] is { } partition ? partition.Holders.FindThird(subject, @object, scratch) : default;

    public Run Quoted(TriplePart part, TermId id, Scratch scratch) =>
        (part == TriplePart.Subject ? tables.QuotedBySubject : part == TriplePart.Object ? tables.QuotedByObject : tables.QuotedByPredicate)
            .Find(id, scratch);

    public long Count(in GraphScope scope, TermId subject, TermId predicate, TermId @object)
    {
        if (predicate.IsBound)
            return tables.Partitions[predicate] is { } partition ? Count(partition, scope, subject, @object) : 0;
        if (subject.IsBound || @object.IsBound)
        {
            return subject.IsBound
                ? CountEach(tables.SubjectPredicates, subject, scope, subject, @object)
                : CountEach(tables.ObjectPredicates, @object, scope, subject, @object);
        }

        return scope.Stored == GraphScope.DefaultGraph ? tables.Counts.DefaultTriples
            : scope.Stored == GraphScope.AnyNamedGraph ? tables.Counts.NamedTriples
            : scope.Merge is { } merge
                ? (long)Math.Ceiling((double)tables.Counts.NamedQuads * merge.Members.Length / Math.Max(1, Graphs.Count))
            : CountEach(tables.GraphPredicates, scope.Stored, scope, subject, @object);
    }

    public PredicateStatistics StatisticsOf(in GraphScope scope, TermId predicate)
    {
        if (tables.Partitions[predicate] is not { } partition)
            return default;
        Relation? whole = WholeRelation(partition, scope, PairOrder.BySubject);
        Relation bySubject = whole ?? partition.Named();
        Relation byObject = WholeRelation(partition, scope, PairOrder.ByObject) ?? partition.Named(PairOrder.ByObject);
        var all = new PredicateStatistics(
            bySubject.Count, bySubject.DistinctKeys, byObject.DistinctKeys, bySubject.SquaredRuns, byObject.SquaredRuns);
        return whole is null ? all.Sample(QuadsIn(partition, scope)) : all;
    }

    private static Relation? WholeRelation(Partition partition, in GraphScope scope, PairOrder order) =>
        scope.Stored == GraphScope.DefaultGraph ? partition.Default(order)
        : scope.Stored == GraphScope.AnyNamedGraph ? partition.Named(order)
        : null;

    private static int QuadsIn(Partition partition, in GraphScope scope) =>
        scope.Merge?.SubsetOf(partition).Quads ?? partition.ByGraph.CountOf(scope.Stored.Bits);

    private static long Count(Partition partition, in GraphScope scope, TermId subject, TermId @object)
    {
        PairOrder order = !subject.IsBound && @object.IsBound ? PairOrder.ByObject : PairOrder.BySubject;
        Relation? whole = WholeRelation(partition, scope, order);
        Relation relation = whole ?? partition.Named(order);
        int count = !subject.IsBound ? (@object.IsBound ? relation.CountOf(@object.Bits) : relation.Count)
            : @object.IsBound ? relation.CountOf(subject.Bits, @object.Bits)
            : relation.CountOf(subject.Bits);
        return whole is null ? Math.Min(count, QuadsIn(partition, scope)) : count;
    }

    private long CountEach(Relation predicates, TermId key, in GraphScope scope, TermId subject, TermId @object)
    {
        long count = 0;
        foreach (ulong predicate in predicates.Read(key.Bits, new RowList(wide: false)).Second)
            count += Count(scope, subject, new TermId(predicate), @object);
        return count;
    }

    private GraphSubset LargeGraph(Partition partition, TermId graph) =>
        LazyInitializer.EnsureInitialized(ref largeGraphs, static () => new())
            .GetOrAdd((partition.Predicate, graph), static (key, partition) => new GraphSubset(partition, [key.Graph.Bits]), partition);
}
