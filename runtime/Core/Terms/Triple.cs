namespace QueryCompiler;

/// <summary>A statement, apart from any graph.</summary>
/// <param name="Subject">An IRI, a blank node or a quoted triple.</param>
/// <param name="Predicate">The predicate.</param>
/// <param name="Object">Any term.</param>
public readonly record struct Triple(Term Subject, Iri Predicate, Term Object)
{
    /// <summary>The triple as a line of N-Triples.</summary>
    public override string ToString() => $"{Subject} {Predicate} {Object} .";
}
