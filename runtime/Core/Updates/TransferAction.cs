using QueryCompiler.CompilerServices;

namespace QueryCompiler.Updates;

/// <summary>COPY, MOVE and ADD, SPARQL 1.1 Update sections 3.2.3 to 3.2.5. The source of COPY and ADD may be a composition.</summary>
internal sealed class TransferAction(Iri? source, Iri? destination, bool silent) : UpdateAction(silent)
{
    public bool ClearsDestination { get; init; }

    public bool DropsSource { get; init; }

    internal override string Title =>
        $"{(DropsSource ? "MOVE" : ClearsDestination ? "COPY" : "ADD")} {NameOf(source)} TO {NameOf(destination)}";

    internal override void Apply(UpdateContext context)
    {
        if (source == destination)
            return;
        StoreTransaction transaction = context.Transaction;
        using DatasetView view = transaction.OpenView(null, context.Cancellation);
        TermId from = IdOf(source), to = IdOf(destination);
        Require(source is null || view.HasGraph(from), $"There is no graph {source}.");

        if (destination is not null)
            transaction.CreateGraph(destination);
        if (ClearsDestination)
            transaction.ClearGraph(destination, context.Cancellation);
        IndexSite triples = view.SubjectSite();
        foreach (TermId predicate in view.Predicates().All(from))
        {
            foreach ((TermId subject, TermId @object) in triples.Open(from, predicate).Scan())
            {
                context.Cancellation.ThrowIfCancellationRequested();
                transaction.Add(view.Terms, subject, predicate, @object, to);
            }
        }

        if (DropsSource)
            Clear(source, drop: true, silent: false).Apply(context);

        TermId IdOf(Iri? graph) => graph is null ? DatasetView.DefaultGraph : view.Terms.Intern(graph);
    }
}
