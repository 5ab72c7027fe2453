using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Planning;

/// <summary>A count that a plan rests on: of a predicate's triples, of those with some constants, or of those in a range.</summary>
internal sealed record PlannedCount(Node? Graph, IriNode? Predicate, Node? First, Node? Second, bool IsRange, double Count)
{
    /// <summary>The count now, if it is known.</summary>
    public double? CountIn(IStatistics statistics) =>
        IsRange ? statistics.Between(Graph, Predicate!, First, Second)
        : (First ?? Second) is null ? statistics.Counts(Graph, Predicate).Triples
        : statistics.Matches(Graph, First, Predicate!, Second);

    public PlannedCount With(Func<Node?, Node?> substitute) =>
        this with { Graph = substitute(Graph), First = substitute(First), Second = substitute(Second) };
}

/// <summary>Notes the counts that the planner asks for, so that the plan can later be checked against others.</summary>
internal sealed class RecordingStatistics(IStatistics inner) : IStatistics
{
    public HashSet<PlannedCount> Counted { get; } = [];

    public double Predicates => inner.Predicates;

    public double Graphs => inner.Graphs;

    public double TripleTerms => inner.TripleTerms;

    public TripleCounts Counts(Node? graph, IriNode? predicate)
    {
        TripleCounts counts = inner.Counts(graph, predicate);
        Counted.Add(new(graph, predicate, null, null, IsRange: false, counts.Triples));
        return counts;
    }

    public double? Matches(Node? graph, Node? subject, IriNode predicate, Node? @object) =>
        Note(new(graph, predicate, subject, @object, IsRange: false, 0));

    public double? Between(Node? graph, IriNode predicate, Node? lowest, Node? highest) =>
        Note(new(graph, predicate, lowest, highest, IsRange: true, 0));

    private double? Note(PlannedCount pattern)
    {
        double? count = pattern.CountIn(inner);
        if (count is not null)
            Counted.Add(pattern with { Count = count.Value });
        return count;
    }
}
