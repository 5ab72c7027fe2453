using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Reads a relation that has a delta. Once that is folded, probes are as fast as those of a plain table.</summary>
internal sealed class ChangedIndex : PairIndex
{
    private readonly Scratch scratch = new();
    private Relation relation = Relation.Empty;

    public ChangedIndex Aim(Relation target)
    {
        relation = target;
        CloseDirectory();
        return this;
    }

    public override Pairs Scan() => relation.Fold().Scan();

    private protected override Run Search(TermId key) =>
        relation.Plain is { } plain ? ShareDirectory(plain).Find(key) : relation.Find(key, scratch);
}
