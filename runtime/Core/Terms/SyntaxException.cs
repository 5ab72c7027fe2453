namespace QueryCompiler;

/// <summary>A query, an update or a data file is not well formed. The message gives the place and the cause.</summary>
public sealed class SyntaxException : FormatException
{
    internal SyntaxException(string reason, string? fileName, long line, long column, string? sourceLine = null, Exception? inner = null)
        : base(Describe(reason, fileName, line, column), inner)
    {
        (Reason, FileName, Line, Column, SourceLine) = (reason, fileName, line, column, sourceLine);
    }

    /// <summary>The cause, without the place.</summary>
    public string Reason { get; }

    /// <summary>The file, if the text came from one.</summary>
    public string? FileName { get; }

    /// <summary>The line, counted from 1; 0 in a format without lines.</summary>
    public long Line { get; }

    /// <summary>The column in characters, counted from 1.</summary>
    public long Column { get; }

    /// <summary>The text of the line from its first column, where it is still known.</summary>
    public string? SourceLine { get; }

    private static string Describe(string reason, string? fileName, long line, long column) => (fileName, line) switch
    {
        (null, 0) => reason,
        (_, 0) => $"{fileName}: {reason}",
        (null, _) => $"line {line}, column {column}: {reason}",
        _ => $"{fileName}, line {line}, column {column}: {reason}",
    };
}
