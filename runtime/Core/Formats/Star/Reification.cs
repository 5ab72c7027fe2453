using QueryCompiler.Formats;

namespace QueryCompiler;

/// <summary>Converts between triple terms and RDF's standard reification, which tools without triple terms can hold.</summary>
public static class Reification
{
    /// <summary>
    /// Replaces each triple term, at any depth, with a blank node that has <c>rdf:type rdf:Statement</c>, <c>rdf:subject</c>,
    /// <c>rdf:predicate</c> and <c>rdf:object</c>. Equal triples share a node, which is described in each graph that uses it.
    /// The triple itself is not asserted.
    /// </summary>
    public static IEnumerable<Quad> Reify(IEnumerable<Quad> quads, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(quads);
        return ReifyLazily(quads, cancellationToken);
    }

    /// <summary>
    /// Replaces each node that reifies a triple with that triple as a term, and drops the four statements that describe it.
    /// A reification stays as it is where converting it would lose data: if it is ambiguous or circular, or nothing else mentions it.
    /// All quads are held in memory.
    /// </summary>
    public static IEnumerable<Quad> Unreify(IEnumerable<Quad> quads, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(quads);
        return new Unreifier(cancellationToken).Convert(quads);
    }

    /// <summary>The four statements that make <paramref name="node"/> a reification of <paramref name="triple"/>.</summary>
    internal static Triple[] Describe(Term node, Triple triple) =>
    [
        new(node, Rdf.Type, Rdf.Statement),
        new(node, Rdf.Subject, triple.Subject),
        new(node, Rdf.Predicate, triple.Predicate),
        new(node, Rdf.Object, triple.Object),
    ];

    private static IEnumerable<Quad> ReifyLazily(IEnumerable<Quad> quads, CancellationToken cancellationToken)
    {
        Dictionary<TripleTerm, BlankNode> nodes = [];
        HashSet<(BlankNode Node, Term? Graph)> described = [];
        Queue<Quad> descriptions = [];
        foreach (Quad quad in quads)
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return quad with { Subject = Replace(quad.Subject, quad.Graph), Object = Replace(quad.Object, quad.Graph) };
            while (descriptions.TryDequeue(out Quad description))
                yield return description;
        }

        Term Replace(Term term, Term? graph)
        {
            if (term is not TripleTerm triple)
                return term;
            if (!nodes.TryGetValue(triple, out BlankNode? node))
                nodes.Add(triple, node = new BlankNode());
            if (described.Add((node, graph)))
            {
                var parts = new Triple(Replace(triple.Subject, graph), triple.Predicate, Replace(triple.Object, graph));
                foreach (Triple part in Describe(node, parts))
                    descriptions.Enqueue(new Quad(part.Subject, part.Predicate, part.Object, graph));
            }

            return node;
        }
    }
}
