using System.Collections;

namespace QueryCompiler;

/// <summary>
/// An immutable set of quads that belongs to no store, and that queries can read. It keeps an object for each term, so it suits results
/// and small inputs. It enumerates graph by graph, the default graph first, in the order in which the quads were first given.
/// </summary>
public sealed class Dataset : IReadOnlyCollection<Quad>, IQuadSource
{
    private readonly HashSet<Quad> quads = [];
    private readonly List<Triple> defaultGraph = [];
    private readonly OrderedDictionary<Term, List<Triple>> namedGraphs = [];

    // Built by the first match that needs it: each quad under its subject, its predicate and its object.
    private readonly Lazy<ILookup<Term, Quad>> byTerm;

    /// <summary>Collects the quads, each once.</summary>
    public Dataset(IEnumerable<Quad> quads)
    {
        ArgumentNullException.ThrowIfNull(quads);
        foreach (Quad quad in quads.Where(this.quads.Add))
        {
            List<Triple>? graph = defaultGraph;
            if (quad.Graph is not null && !namedGraphs.TryGetValue(quad.Graph, out graph))
                namedGraphs.Add(quad.Graph, graph = []);
            graph.Add(quad.Triple);
        }

        byTerm = new(() => this
            .SelectMany(quad => new[] { quad.Subject, quad.Predicate, quad.Object }.Distinct(), (quad, term) => (quad, term))
            .ToLookup(entry => entry.term, entry => entry.quad));
    }

    /// <summary>The number of quads in all graphs.</summary>
    public int Count => quads.Count;

    /// <summary>The triples of the default graph.</summary>
    public IReadOnlyList<Triple> DefaultGraph => defaultGraph.AsReadOnly();

    /// <summary>The names of the graphs that hold a triple.</summary>
    public IReadOnlyCollection<Term> GraphNames => namedGraphs.Keys;

    bool IQuadSource.HoldsTripleTerms => true;

    /// <summary>The triples of a named graph; none if there is no such graph.</summary>
    public IReadOnlyList<Triple> GetGraph(Term name) => namedGraphs.TryGetValue(name, out List<Triple>? graph) ? graph.AsReadOnly() : [];

    /// <summary>Whether the quad is in the set.</summary>
    public bool Contains(Quad quad) => quads.Contains(quad);

    /// <inheritdoc/>
    public IEnumerable<Quad> Match(Term? subject = null, Iri? predicate = null, Term? @object = null, GraphSelector graphs = default)
    {
        IEnumerable<Quad> candidates = new[] { subject, predicate, @object }.OfType<Term>()
            .Select(term => byTerm.Value[term])
            .MinBy(found => found.Count()) ?? this;
        return candidates.Where(quad => graphs.Includes(quad.Graph)
            && (subject is null || subject == quad.Subject)
            && (predicate is null || predicate == quad.Predicate)
            && (@object is null || @object == quad.Object));
    }

    /// <inheritdoc/>
    public IEnumerator<Quad> GetEnumerator()
    {
        foreach (Triple triple in defaultGraph)
            yield return new Quad(triple.Subject, triple.Predicate, triple.Object);
        foreach ((Term name, List<Triple> graph) in namedGraphs)
        {
            foreach (Triple triple in graph)
                yield return new Quad(triple.Subject, triple.Predicate, triple.Object, name);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    IEnumerable<Term> IQuadSource.GetGraphNames() => GraphNames;
}
