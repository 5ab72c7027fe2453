using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Planning;

/// <summary>A count that a plan rests on, and how to ask for it again.</summary>
internal sealed record StatisticsAnswer(Func<IStatistics, double> Ask, double Count);

/// <summary>Notes the counts that the planner asks for, so that the plan can later be checked against newer ones.</summary>
internal sealed class RecordingStatistics(IStatistics inner) : IStatistics
{
    private readonly Dictionary<(Node?, IriNode?), TripleCounts> counts = [];

    public List<StatisticsAnswer> Answers { get; } = [];

    public double Predicates => inner.Predicates;

    public double Graphs => inner.Graphs;

    public double TripleTerms => inner.TripleTerms;

    public TripleCounts Counts(Node? graph, IriNode? predicate)
    {
        if (!counts.TryGetValue((graph, predicate), out TripleCounts known))
        {
            counts[(graph, predicate)] = known = inner.Counts(graph, predicate);
            Answers.Add(new(statistics => statistics.Counts(graph, predicate).Triples, known.Triples));
        }

        return known;
    }

    public double? Matches(Node? graph, Node? subject, IriNode predicate, Node? @object)
    {
        double? matches = inner.Matches(graph, subject, predicate, @object);
        Answers.Add(new(statistics => statistics.Matches(graph, subject, predicate, @object) ?? 0, matches ?? 0));
        return matches;
    }

    // A range is not noted: whether it can be counted depends on when the store last merged its changes.
    public double? Between(Node? graph, IriNode predicate, Node? lowest, Node? highest) => inner.Between(graph, predicate, lowest, highest);
}
