using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Reads a <see cref="GraphSubset"/>. Once that is gathered, probes are as fast as those of a plain table.</summary>
internal sealed class SubsetIndex : PairIndex
{
    private readonly Scratch found = new();
    private readonly Scratch candidates = new();
    private readonly Scratch holders = new();
    private GraphSubset? subset;
    private PairOrder order;

    public SubsetIndex Aim(GraphSubset target, PairOrder targetOrder)
    {
        (subset, order) = (target, targetOrder);
        CloseDirectory();
        return this;
    }

    public override Pairs Scan() => subset!.Gather(order).Scan();

    private protected override Run Search(TermId key) =>
        (subset!.Gathered(order) ?? (subset.ShouldGather(order, key) ? subset.Gather(order) : null)) is { } table
            ? ShareDirectory(table).Find(key)
            : subset.Filter(order, key, found.NewRun(), candidates, holders);
}
