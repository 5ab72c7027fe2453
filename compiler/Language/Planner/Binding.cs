using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>What a query variable stands for at one point of a pipeline. Bindings compare by identity.</summary>
/// <param name="value">A slot or a constant.</param>
/// <param name="isCertain">Whether it is bound in every row.</param>
/// <param name="domain">The number of distinct terms that the value is drawn from.</param>
internal sealed class Binding(Node value, bool isCertain, double domain)
{
    public Node Value => value;

    public bool IsCertain => isCertain;

    public double Domain => domain;

    /// <summary>The index that the value was read from as a subject or object, which makes it a node of that graph.</summary>
    public Access? Source { get; init; }

    public static Binding Constant(Node term) => new(term, isCertain: true, domain: 1);
}
