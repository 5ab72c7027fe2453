namespace QueryCompiler.Storage;

/// <summary>The exact totals of a snapshot. The layout is part of the store's format.</summary>
/// <param name="DefaultTriples">The triples of the default graph.</param>
/// <param name="NamedTriples">The distinct triples of all named graphs.</param>
/// <param name="NamedQuads">The triples of each named graph, added up.</param>
/// <param name="Predicates">The predicates that have any statement.</param>
internal readonly record struct QuadCounts(long DefaultTriples, long NamedTriples, long NamedQuads, long Predicates)
{
    public long Quads => DefaultTriples + NamedQuads;

    /// <summary>The totals after one partition has taken the place of another.</summary>
    public QuadCounts Replacing(Partition before, Partition after) => new(
        DefaultTriples + after.Default().Count - before.Default().Count,
        NamedTriples + after.Named().Count - before.Named().Count,
        NamedQuads + after.Holders.Count - before.Holders.Count,
        Predicates + InUse(after) - InUse(before));

    private static int InUse(Partition partition) => partition.Default().Count > 0 || partition.Holders.Count > 0 ? 1 : 0;
}
