namespace QueryCompiler.Tests.Reference;

/// <summary>An RDF graph: a set of triples.</summary>
internal sealed class ReferenceGraph
{
    private readonly ILookup<Term, Triple> bySubject;
    private readonly ILookup<Term, Triple> byPredicate;
    private readonly ILookup<Term, Triple> byObject;

    public ReferenceGraph(IEnumerable<Triple> triples)
    {
        Triples = [.. triples.Distinct()];
        bySubject = Triples.ToLookup(triple => triple.Subject);
        byPredicate = Triples.ToLookup(Term (triple) => triple.Predicate);
        byObject = Triples.ToLookup(triple => triple.Object);
    }

    public static ReferenceGraph Empty { get; } = new([]);

    public IReadOnlyList<Triple> Triples { get; }

    /// <summary>The subjects and objects: nodes(G) of section 18.4.</summary>
    public IEnumerable<Term> Nodes => bySubject.Union(byObject).Select(triples => triples.Key).Distinct();

    public static ReferenceGraph Union(IEnumerable<ReferenceGraph> graphs) => new(graphs.SelectMany(graph => graph.Triples));

    /// <summary>The triples that have the given terms. Null stands for any term.</summary>
    public IEnumerable<Triple> Find(Term? subject, Term? predicate, Term? @object)
    {
        IEnumerable<Triple> candidates = subject is not null ? bySubject[subject]
            : @object is not null ? byObject[@object]
            : predicate is not null ? byPredicate[predicate]
            : Triples;
        return candidates.Where(triple =>
            (predicate is null || triple.Predicate == predicate) && (@object is null || triple.Object == @object));
    }
}
