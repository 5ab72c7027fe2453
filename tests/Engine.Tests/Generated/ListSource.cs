namespace QueryCompiler.Tests.Generated;

/// <summary>The simplest foreign source of quads.</summary>
internal sealed class ListSource(IReadOnlyList<Quad> quads) : IQuadSource
{
    public bool HoldsTripleTerms => true;

    public IEnumerable<Term> GetGraphNames() => quads.Select(quad => quad.Graph).OfType<Term>().Distinct();

    public IEnumerable<Quad> Match(Term? subject, Iri? predicate, Term? @object, GraphSelector graphs) => quads.Where(quad =>
        (subject is null || quad.Subject == subject)
        && (predicate is null || quad.Predicate == predicate)
        && (@object is null || quad.Object == @object)
        && graphs.Includes(quad.Graph));
}
