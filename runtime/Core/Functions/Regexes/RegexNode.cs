namespace QueryCompiler.Functions.Regexes;

/// <summary>A parsed regular expression. Flags have already been applied to its sets and anchors.</summary>
internal abstract record RegexNode
{
    public sealed record Character(CodePointSet Set) : RegexNode;

    public sealed record Sequence(IReadOnlyList<RegexNode> Items) : RegexNode;

    public sealed record Alternation(IReadOnlyList<RegexNode> Branches) : RegexNode;

    /// <summary>A quantifier. A null <paramref name="Most"/> is no bound.</summary>
    public sealed record Repeat(RegexNode Body, int Least, int? Most, bool IsGreedy) : RegexNode;

    public sealed record Group(int Number, RegexNode Body) : RegexNode;

    public sealed record BackReference(int Number) : RegexNode;

    public sealed record Anchor(Boundary Boundary) : RegexNode;
}
