namespace QueryCompiler;

/// <summary>The answer to an ASK query.</summary>
/// <param name="value">Whether the pattern has a solution.</param>
public sealed class AskResult(bool value) : QueryResult
{
    /// <summary>Whether the pattern has a solution.</summary>
    public bool Value => value;
}
