using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Reads one predicate of a foreign source.</summary>
internal sealed class SourceIndex(SourceAccess source) : PairIndex
{
    private readonly Scratch scratch = new();
    private GraphScope scope;
    private TermId predicate;
    private PairOrder order;

    public SourceIndex Aim(in GraphScope targetScope, TermId targetPredicate, PairOrder targetOrder)
    {
        (scope, predicate, order) = (targetScope, targetPredicate, targetOrder);
        return this;
    }

    public override Pairs Scan() => source.Scan(scope, predicate, order).Scan();

    private protected override Run Search(TermId key) => source.Find(scope, predicate, order, key, scratch);
}
