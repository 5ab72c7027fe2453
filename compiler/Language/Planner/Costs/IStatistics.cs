using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>Counts of the triples of one predicate, or of all.</summary>
/// <param name="Triples">How many there are.</param>
/// <param name="Subjects">How many distinct subjects they have.</param>
/// <param name="Objects">How many distinct objects they have.</param>
/// <param name="SubjectSkew">The sum, over subjects, of the square of each one's triples: the size of a self-join on the subject.</param>
/// <param name="ObjectSkew">The same for objects.</param>
internal readonly record struct TripleCounts(double Triples, double Subjects, double Objects, double SubjectSkew, double ObjectSkew);

/// <summary>
/// What the planner asks of the data. A graph is null for the default graph, an IRI, or <see cref="AnyNamedGraph"/>.
/// Answers only steer the choice among plans; every plan is right for any data.
/// </summary>
internal interface IStatistics
{
    double Predicates { get; }

    double Graphs { get; }

    double TripleTerms { get; }

    /// <summary>The counts for a predicate, or for all predicates if it is null.</summary>
    TripleCounts Counts(Node? graph, IriNode? predicate);

    /// <summary>How many triples of the predicate have these constants, where null is any term. Null if that is not known.</summary>
    double? Matches(Node? graph, Node? subject, IriNode predicate, Node? @object);

    /// <summary>
    /// How many triples of the predicate have an object between the limits, where null is no limit. Null if that is not known.
    /// </summary>
    double? Between(Node? graph, IriNode predicate, Node? lowest, Node? highest);
}
