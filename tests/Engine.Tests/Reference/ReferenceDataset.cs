namespace QueryCompiler.Tests.Reference;

/// <summary>An RDF dataset, section 18.1.3.</summary>
internal sealed record ReferenceDataset(ReferenceGraph Default, IReadOnlyDictionary<Term, ReferenceGraph> Named)
{
    public static ReferenceDataset Of(IReadOnlyCollection<Quad> quads) => new(
        new ReferenceGraph(quads.Where(quad => quad.Graph is null).Select(quad => quad.Triple)),
        quads.Where(quad => quad.Graph is not null)
            .GroupBy(quad => quad.Graph, quad => quad.Triple)
            .ToDictionary(graph => graph.Key, graph => new ReferenceGraph(graph)));

    /// <summary>The dataset with a composition that the store keeps, which serves wherever a graph does.</summary>
    public ReferenceDataset Keeping(Iri composition, IEnumerable<Iri> members) => this with
    {
        Named = new Dictionary<Term, ReferenceGraph>(Named)
        {
            [composition] = ReferenceGraph.Union(members.Select(member => Named.GetValueOrDefault(member, ReferenceGraph.Empty))),
        },
    };
}
