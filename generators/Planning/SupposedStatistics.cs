using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Generators.Planning;

/// <summary>A triple pattern as far as the planner asks about it. Null is any term.</summary>
internal sealed record AskedPattern(Node? Subject, IriNode Predicate, Node? Object, bool HasRange = false)
{
    public bool IsNarrowed => HasRange || (Subject ?? Object) is not null;
}

/// <summary>
/// The counts of data that might exist: ordinary data, data in which one pattern is the best to start from, or data whose subjects
/// have many values each. It notes what the planner asks, which tells what other data is worth supposing.
/// </summary>
internal sealed class SupposedStatistics : IStatistics
{
    // How much smaller than the others a favoured pattern is. Enough to beat any scan, but not a lookup by a known subject.
    private const double Rarity = 100;

    // The share of a predicate's triples that have a constant object, where another pattern is favoured.
    private const double CommonShare = 0.25;

    // The values for each subject in dense data, as links between people or papers have them.
    private const double DenseFanOut = 8;

    // Such links gather on a few popular objects, which makes a self-join on the object this many times larger.
    private const double DenseObjectSkew = 4;

    private readonly AssumedStatistics ordinary = AssumedStatistics.Instance;

    public AskedPattern? Favoured { get; init; }

    public bool IsDense { get; init; }

    public List<AskedPattern> Asked { get; } = [];

    public double Predicates => ordinary.Predicates;

    public double Graphs => ordinary.Graphs;

    public double TripleTerms => ordinary.TripleTerms;

    public TripleCounts Counts(Node? graph, IriNode? predicate)
    {
        TripleCounts counts = ordinary.Counts(graph, predicate);
        if (predicate is null)
            return counts;
        if (IsDense && predicate.Value != Vocabulary.Type)
        {
            double keys = counts.Triples / DenseFanOut, squares = counts.Triples * DenseFanOut;
            counts = new(counts.Triples, keys, keys, squares, squares * DenseObjectSkew);
        }

        return IsFavoured(new(null, predicate, null))
            ? new(counts.Triples / Rarity, counts.Subjects / Rarity, counts.Objects / Rarity,
                counts.SubjectSkew / Rarity, counts.ObjectSkew / Rarity)
            : counts;
    }

    public double? Matches(Node? graph, Node? subject, IriNode predicate, Node? @object) =>
        IsFavoured(new(subject, predicate, @object)) ? Unfavoured(graph, predicate) / Rarity / Rarity
        : Favoured is null || subject is not null ? null
        : Unfavoured(graph, predicate);

    public double? Between(Node? graph, IriNode predicate, Node? lowest, Node? highest) =>
        IsFavoured(new(null, predicate, null, HasRange: true)) ? Unfavoured(graph, predicate) / Rarity : null;

    private double Unfavoured(Node? graph, IriNode predicate) => ordinary.Counts(graph, predicate).Triples * CommonShare;

    private bool IsFavoured(AskedPattern pattern)
    {
        Asked.Add(pattern);
        return pattern == Favoured;
    }
}
