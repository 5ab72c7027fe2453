using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// One step of a transaction, in ids. The same steps on the same snapshot give the same snapshot, which is what the log relies on.
/// </summary>
/// <param name="Kind">What is done.</param>
/// <param name="Name">The graph or composition; unbound for the default graph.</param>
/// <param name="Quads">The statements that are added or removed.</param>
/// <param name="Members">The members of a new composition.</param>
internal sealed record Change(ChangeKind Kind, TermId Name = default, QuadBatch? Quads = null, TermId[]? Members = null)
{
    public QuadTables ApplyTo(QuadTables tables, CancellationToken cancellationToken) => Kind switch
    {
        ChangeKind.AddQuads or ChangeKind.RemoveQuads => tables.With(Quads!, Kind == ChangeKind.AddQuads, cancellationToken),
        ChangeKind.CreateGraph => tables with { Graphs = tables.Graphs.With([Name.Bits]) },
        ChangeKind.ClearGraph when !Name.IsBound => tables.WithoutStatements(named: false),
        ChangeKind.ClearGraph => tables.WithoutStatementsOf(Name, cancellationToken),
        ChangeKind.DropGraph =>
            tables.WithoutStatementsOf(Name, cancellationToken) with { Graphs = tables.Graphs.With([Name.Bits], add: false) },
        ChangeKind.ClearNamedGraphs => tables.WithoutStatements(named: true),
        ChangeKind.DropNamedGraphs => tables.WithoutStatements(named: true) with { Graphs = IdSet.Empty },
        _ => tables.WithComposition(Name, Kind == ChangeKind.CreateComposition ? Members : null),
    };
}
