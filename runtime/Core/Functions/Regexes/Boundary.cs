namespace QueryCompiler.Functions.Regexes;

/// <summary>The places that <c>^</c> and <c>$</c> match. One position can be several of them.</summary>
[Flags]
internal enum Boundary
{
    None = 0,
    TextStart = 1,
    TextEnd = 2,

    /// <summary>The start of the text, or after a line feed that does not end it.</summary>
    LineStart = 4,

    /// <summary>Before a line feed, or the end of a text that does not end in one.</summary>
    LineEnd = 8,
}

/// <summary>Tells which boundaries a position is, XPath Functions and Operators section 5.6.2.</summary>
internal static class Boundaries
{
    public static Boundary At(ReadOnlySpan<byte> text, int position) =>
        Between(position == 0, text[..position] is [.., (byte)'\n'], text[position..] is [(byte)'\n', ..], position == text.Length);

    public static Boundary Between(bool atStart, bool afterLineFeed, bool beforeLineFeed, bool atEnd) =>
        (atStart ? Boundary.TextStart : 0)
        | (atEnd ? Boundary.TextEnd : 0)
        | (atStart || (afterLineFeed && !atEnd) ? Boundary.LineStart : 0)
        | (beforeLineFeed || (atEnd && !afterLineFeed) ? Boundary.LineEnd : 0);
}
