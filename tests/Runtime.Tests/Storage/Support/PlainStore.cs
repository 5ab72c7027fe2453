namespace QueryCompiler.Tests.Storage;

/// <summary>What a store should hold, as plain sets. It is also a foreign source.</summary>
internal sealed class PlainStore : IQuadSource
{
    public HashSet<Quad> Quads { get; init; } = [];

    public HashSet<Term> Graphs { get; init; } = [];

    public Dictionary<Iri, Iri[]> Compositions { get; init; } = [];

    public bool HoldsTripleTerms { get; init; } = true;

    public PlainStore Copy() => new() { Quads = [.. Quads], Graphs = [.. Graphs], Compositions = new(Compositions) };

    public void Add(IEnumerable<Quad> quads)
    {
        Quads.UnionWith(quads);
        Graphs.UnionWith(quads.Select(quad => quad.Graph).OfType<Term>());
    }

    /// <summary>The triples of a graph or composition, or of the default graph for null.</summary>
    public HashSet<Triple> TriplesOf(Term name) => name is Iri iri && Compositions.TryGetValue(iri, out Iri[] members)
        ? [.. members.SelectMany(TriplesOf)]
        : [.. Quads.Where(quad => quad.Graph == name).Select(quad => quad.Triple)];

    public Dictionary<Term, HashSet<Triple>> NamedGraphs() => Graphs.Union(Compositions.Keys).ToDictionary(name => name, TriplesOf);

    public IEnumerable<Term> GetGraphNames() => Graphs;

    public IEnumerable<Quad> Match(Term subject, Iri predicate, Term @object, GraphSelector graphs) => Quads.Where(quad =>
        (subject is null || subject == quad.Subject) && (predicate is null || predicate == quad.Predicate)
        && (@object is null || @object == quad.Object) && graphs.Includes(quad.Graph));

    public void ShouldBeIn(QuadStore store)
    {
        store.Count.ShouldBe(Quads.Count);
        store.Match().ShouldBeSet(Quads);
        store.GetGraphNames().ShouldBeSet(Graphs);
        store.GetCompositions().Keys.ShouldBeSet(Compositions.Keys);
        foreach ((Iri name, IReadOnlyList<Iri> members) in store.GetCompositions())
            members.ShouldBeSet(Compositions[name]);
    }
}
