using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// The triples of one predicate in some of the named graphs. At first a probe filters what all graphs hold for its key. A scan gathers
/// the triples into a plain table through the order by graph, and so do probes once they have cost as much as that. Threads share it.
/// </summary>
internal sealed class GraphSubset
{
    // Testing whether a triple is in one of the graphs takes about as long as gathering this many.
    private const int RowsPerTest = 2;

    private readonly Partition partition;
    private readonly ulong[] graphs;
    private readonly PairTable?[] gathered = new PairTable?[2];
    private long spent;

    /// <param name="partition">The statements of the predicate.</param>
    /// <param name="graphs">The graphs' names, distinct and ascending.</param>
    public GraphSubset(Partition partition, ulong[] graphs)
    {
        (this.partition, this.graphs) = (partition, graphs);
        foreach (ulong graph in graphs)
            Quads += partition.ByGraph.CountOf(graph);
    }

    /// <summary>The triples of each graph, added up.</summary>
    public int Quads { get; }

    public PairTable? Gathered(PairOrder order) => Volatile.Read(ref gathered[(int)order]);

    public PairTable Gather(PairOrder order)
    {
        lock (gathered)
        {
            if (Gathered(order) is { } table)
                return table;
            var rows = new RowList(wide: false, Quads);
            var scratch = new Scratch();
            foreach (ulong graph in graphs)
            {
                foreach ((TermId subject, TermId @object) in partition.ByGraph.FindPairs(new TermId(graph), scratch))
                    rows.Add(subject.Bits, @object.Bits);
            }

            GC.KeepAlive(scratch);
            if (order == PairOrder.ByObject)
                rows.SwapFirstAndSecond();
            rows.SortDistinct();
            Volatile.Write(ref gathered[(int)order], table = PairTableBuilder.Build(rows));
            return table;
        }
    }

    /// <summary>Counts the cost of a probe, and says whether it is time to gather instead. Threads race on the count, harmlessly.</summary>
    public bool ShouldGather(PairOrder order, TermId key)
    {
        Relation candidates = order == PairOrder.BySubject ? partition.Holders : partition.Named(order);
        return (spent += RowsPerTest * (1L + candidates.CountOf(key.Bits))) > Quads;
    }

    /// <summary>Finds the values of a key without gathering.</summary>
    public Run Filter(PairOrder order, TermId key, RunBuffer found, Scratch candidates, Scratch holders)
    {
        foreach (TermId value in partition.Named(order).Find(key, candidates))
        {
            (TermId subject, TermId @object) = order == PairOrder.BySubject ? (key, value) : (value, key);
            if (HoldsAny(partition.Holders.FindThird(subject, @object, holders)))
                found.Add(value);
        }

        return found.ToRun();
    }

    private bool HoldsAny(Run holders)
    {
        if (graphs.Length == 1)
            return holders.Contains(new TermId(graphs[0]));
        foreach (TermId holder in holders)
        {
            if (graphs.AsSpan().BinarySearch(holder.Bits) >= 0)
                return true;
        }

        return false;
    }
}
