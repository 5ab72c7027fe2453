namespace QueryCompiler.Language.Algebra;

/// <summary>The set functions of SPARQL 1.1 section 18.5.1.</summary>
internal enum SetFunction
{
    Count,
    Sum,
    Avg,
    Min,
    Max,
    Sample,
    GroupConcat,
    Custom,
}

/// <summary>One aggregate of a <see cref="Group"/>. <c>COUNT(*)</c> has no arguments; only a custom one can have several.</summary>
internal sealed record Aggregate(Variable Result, SetFunction Function, bool Distinct, IReadOnlyList<Expression> Arguments)
{
    /// <summary>The separator of GROUP_CONCAT.</summary>
    public string Separator { get; init; } = " ";

    /// <summary>The name of a custom aggregate.</summary>
    public string? Iri { get; init; }

    /// <summary>Whether a value that comes again leaves the result as it is, with or without DISTINCT.</summary>
    public bool PicksOneValue => Function is SetFunction.Min or SetFunction.Max or SetFunction.Sample;
}
