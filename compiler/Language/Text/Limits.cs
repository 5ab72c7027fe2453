namespace QueryCompiler.Language.Text;

/// <summary>How deep a text may be. Its length has no limit. Each bound is far above real queries and caps a recursion.</summary>
internal static class Limits
{
    /// <summary>Brackets of any kind that are open at once.</summary>
    public const int Nesting = 128;

    /// <summary>CONSTRUCT and DESCRIBE queries in one text, which can nest through FROM without any bracket.</summary>
    public const int GraphQueries = 128;

    /// <summary>Levels of the algebra. Each OPTIONAL, MINUS, BIND or arithmetic operator in a row adds one.</summary>
    public const int Depth = 4000;

    /// <summary>Patterns in one join. Ordering them takes time in the square of their number.</summary>
    public const int JoinOperands = 4000;
}
