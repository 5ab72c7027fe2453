using Vds = VDS.RDF;

namespace QueryCompiler.DotNetRdf;

/// <summary>
/// Lets compiled queries read a dotNetRDF store or graph in place, through its own indexes. Each run sees the data as it is then, and
/// the data must not change during a run.
/// </summary>
public sealed class DotNetRdfSource : IQuadSource
{
    private readonly Vds.ITripleStore? store;
    private readonly Vds.IGraph? onlyGraph;

    /// <summary>Reads a store. Its graph without a name is the default graph.</summary>
    public DotNetRdfSource(Vds.ITripleStore store)
    {
        ArgumentNullException.ThrowIfNull(store);
        this.store = store;
    }

    /// <summary>Reads one graph as the default graph, whatever its name.</summary>
    public DotNetRdfSource(Vds.IGraph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        onlyGraph = graph;
    }

    /// <inheritdoc/>
    public bool HoldsTripleTerms => true;

    /// <inheritdoc/>
    public IEnumerable<Term> GetGraphNames() => Graphs(GraphSelector.AnyNamed).Select(graph => graph.Name!);

    /// <inheritdoc/>
    public IEnumerable<Quad> Match(Term? subject, Iri? predicate, Term? @object, GraphSelector graphs)
    {
        if (!TryToNode(subject, out Vds.INode? s) || !TryToNode(predicate, out Vds.INode? p) || !TryToNode(@object, out Vds.INode? o))
            yield break;
        foreach ((Term? name, Vds.IGraph graph) in Graphs(graphs))
        {
            foreach (Vds.Triple candidate in Candidates(graph, s, p, o))
            {
                // dotNetRDF also finds IRIs that are spelled differently, and RDF takes those for other terms.
                Triple triple = candidate.ToTriple();
                if (Fits(subject, triple.Subject) && Fits(predicate, triple.Predicate) && Fits(@object, triple.Object))
                    yield return new Quad(triple.Subject, triple.Predicate, triple.Object, name);
            }
        }
    }

    private static bool Fits(Term? wanted, Term found) => wanted is null || wanted == found;

    private static bool TryToNode(Term? term, out Vds.INode? node)
    {
        node = term is null ? null : DotNetRdfConversions.TryToNode(term);
        return term is null || node is not null;
    }

    private static IEnumerable<Vds.Triple> Candidates(Vds.IGraph graph, Vds.INode? subject, Vds.INode? predicate, Vds.INode? @object) =>
        (subject, predicate, @object) switch
        {
            ({ } s, _, { } o) => graph.GetTriplesWithSubjectObject(s, o),
            ({ } s, { } p, null) => graph.GetTriplesWithSubjectPredicate(s, p),
            ({ } s, null, null) => graph.GetTriplesWithSubject(s),
            (null, { } p, { } o) => graph.GetTriplesWithPredicateObject(p, o),
            (null, { } p, null) => graph.GetTriplesWithPredicate(p),
            (null, null, { } o) => graph.GetTriplesWithObject(o),
            (null, null, null) => graph.Triples,
        };

    private IEnumerable<(Term? Name, Vds.IGraph Graph)> Graphs(GraphSelector selector)
    {
        if (store is null)
            return selector.Includes(null) ? [(null, onlyGraph!)] : [];
        IEnumerable<Vds.IGraph> graphs = store.Graphs;
        if (selector.Name is not null || selector == GraphSelector.Default)
        {
            bool canExist = TryToNode(selector.Name, out Vds.INode? name) && selector.Name is null or Iri or BlankNode;
            graphs = canExist && store.HasGraph((Vds.IRefNode?)name) ? [store[(Vds.IRefNode?)name]] : [];
        }

        return graphs.Select(graph => (Name: graph.Name?.ToTerm(), Graph: graph)).Where(graph => selector.Includes(graph.Name));
    }
}
