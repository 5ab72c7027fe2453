using System.ComponentModel;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>Lists the graphs of a triple, for one thread at one place in a query. A list is valid until the next call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GraphSite
{
    private readonly DatasetView view;
    private readonly Scratch stored = new();
    private readonly Scratch? renamed;

    // Set while the last predicate's holders are a plain table that needs no renaming, which is the common case.
    private PairTable? holders;
    private TermId holdersPredicate;

    internal GraphSite(DatasetView view) => (this.view, renamed) = (view, view.Dataset.HasStoredNamedGraphs ? null : new Scratch());

    /// <summary>The names of the dataset's named graphs that hold a triple.</summary>
    public Run Holding(TermId subject, TermId predicate, TermId @object) =>
        predicate == holdersPredicate && holders is { } table
            ? new Run(table.Third, table.RowsOf(subject.Bits, @object.Bits))
            : Search(subject, predicate, @object);

    private Run Search(TermId subject, TermId predicate, TermId @object)
    {
        Run graphs = view.Access.Holding(subject, predicate, @object, stored);
        if (renamed is not null)
            return view.Dataset.Holding(subject, predicate, @object, graphs, renamed.NewRun());
        (holdersPredicate, holders) = (predicate, view.Access.Catalog.Partitions[predicate]?.Holders.Plain);
        return graphs;
    }
}
