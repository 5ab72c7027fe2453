namespace QueryCompiler;

/// <summary>A query ran longer than <see cref="QueryOptions.Timeout"/>. The store and the engine stay usable.</summary>
public sealed class QueryTimeoutException : QueryException
{
    internal QueryTimeoutException(TimeSpan timeout)
        : base(FormattableString.Invariant($"The query timed out after {timeout.TotalSeconds:0.###} s."))
    {
    }
}
