using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Emitter;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Generators.Planning;

/// <summary>A triple pattern that the store is asked to count when a plan is chosen. Null is any term.</summary>
internal sealed record CountedPattern(Node? Graph, Node? Subject, Node? Predicate, Node? Object, Node? Lowest = null, Node? Highest = null)
{
    /// <summary>The pattern that a step reads, with its slots left open.</summary>
    public static CountedPattern Of(Access index, Node key, Node? value) => new(
        index.Graph is Variable ? AnyNamedGraph.Instance : index.Graph,
        Constant(index.BySubject ? key : value),
        Constant(index.Predicate),
        Constant(index.BySubject ? value : key));

    public static Node? Constant(Node? node) => node is Variable ? null : node;
}

/// <summary>Numbers the patterns that the plans of one query count.</summary>
internal sealed class CountedPatterns
{
    private readonly List<CountedPattern> patterns = [];

    public IReadOnlyList<CountedPattern> All => patterns;

    /// <summary>The C# for a pattern's counts.</summary>
    public string this[CountedPattern pattern]
    {
        get
        {
            if (!patterns.Contains(pattern))
                patterns.Add(pattern);
            return $"counts[{CSharpText.Number(patterns.IndexOf(pattern))}]";
        }
    }
}
