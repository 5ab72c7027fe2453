using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>The proportions of ordinary RDF data, for planning where nothing can be counted.</summary>
internal sealed class AssumedStatistics : IStatistics
{
    private const string Type = Vocabulary.Rdf + "type";

    public static AssumedStatistics Instance { get; } = new();

    public double Predicates => 50;

    public double Graphs => 100;

    public double TripleTerms => 100_000;

    public TripleCounts Counts(Node? graph, IriNode? predicate) => predicate?.Value switch
    {
        null => new(5e6, 5e5, 1e6, 5e7, 5e8),
        Type => new(5e5, 5e5, 20, 5e5, 2e10),
        _ => new(1e5, 8e4, 1e4, 2e5, 4e6),
    };

    public double? Matches(Node? graph, Node? subject, IriNode predicate, Node? @object) => null;

    public double? Between(Node? graph, IriNode predicate, Node? lowest, Node? highest) => null;
}
