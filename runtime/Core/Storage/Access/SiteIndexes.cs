using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>The indexes of one place in a query, one of each kind. Each is made when first needed, and aimed anew after that.</summary>
internal sealed class SiteIndexes
{
    private ChangedIndex? changed;
    private SliceIndex? slice;
    private SubsetIndex? subset;
    private SourceIndex? foreign;

    public PairIndex Over(Relation relation) => (PairIndex?)relation.Plain ?? (changed ??= new ChangedIndex()).Aim(relation);

    public PairIndex Over(GraphSubset graphs, PairOrder order) =>
        (PairIndex?)graphs.Gathered(order) ?? (subset ??= new SubsetIndex()).Aim(graphs, order);

    public PairIndex OverSlice(Relation byGraph, TermId graph, PairOrder order) => (slice ??= new SliceIndex()).Aim(byGraph, graph, order);

    public PairIndex OverSource(SourceAccess source, in GraphScope scope, TermId predicate, PairOrder order) =>
        (foreign ??= new SourceIndex(source)).Aim(scope, predicate, order);
}
