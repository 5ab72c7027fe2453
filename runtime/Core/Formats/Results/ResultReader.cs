using QueryCompiler.Formats.Results;

namespace QueryCompiler;

/// <summary>
/// Reads the result of a SELECT, ASK or JSON query. The head is read at once, and the rows while they are enumerated. A document that
/// is ill-formed or cut off raises a <see cref="SyntaxException"/> where the reader meets the fault. Blank nodes keep their labels.
/// </summary>
public static class ResultReader
{
    /// <summary>Reads a stream, which stays open. The rows can be enumerated once.</summary>
    public static QueryResult Read(
        Stream stream, ResultFormat format, ResultReaderOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(format);
        TableReader? reader = TableReader.Open(new ResultSource(stream, null, options ?? new(), cancellationToken), format);
        return ResultOf(reader, format, () => Interlocked.Exchange(ref reader, null)
            ?? throw new InvalidOperationException("A result that is read from a stream can be enumerated only once."));
    }

    /// <summary>Reads a file, again for each enumeration. Without a format, the extension decides.</summary>
    /// <exception cref="ArgumentException">No format is given, and the extension is not that of a result format.</exception>
    public static QueryResult Read(
        string path, ResultFormat? format = null, ResultReaderOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        format ??= ResultFormat.FromExtension(path) ?? throw new ArgumentException(
            $"The extension of '{path}' names no result format. The formats are: {ResultFormat.List(ResultFormat.All)}.", nameof(format));

        using TableReader head = Open();
        return ResultOf(head, format, Open);

        TableReader Open() => TableReader.Open(new ResultSource(File.OpenRead(path), path, options ?? new(), cancellationToken), format);
    }

    private static QueryResult ResultOf(TableReader head, ResultFormat format, Func<TableReader> open)
    {
        if (head.Answer is bool answer)
            return new AskResult(answer);
        var rows = new SelectResult([.. head.Variables], open);
        return format == ResultFormat.Json ? new JsonQueryResult(rows) : rows;
    }
}
