using QueryCompiler.Formats.Results;

namespace QueryCompiler;

/// <summary>
/// Writes the result of a query while the query runs. If either fails, the document is left unfinished, so that it cannot be taken
/// for a whole one. The stream is flushed and stays open.
/// </summary>
public static class ResultWriter
{
    /// <summary>Writes the result of a SELECT, ASK or JSON query.</summary>
    /// <exception cref="ArgumentException">The format has no form for this kind of result.</exception>
    /// <exception cref="NotSupportedException">A term holds a character that XML cannot hold.</exception>
    public static void Write(
        QueryResult result,
        Stream stream,
        ResultFormat format,
        ResultWriterOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var pump = new TablePump(result, format, options);
        pump.WriteAll(stream, cancellationToken);
    }

    /// <summary>
    /// Writes each quad of a CONSTRUCT or DESCRIBE query once, with the prefixes of the query. A format without graphs takes the default
    /// graph alone.
    /// </summary>
    /// <returns>The number of quads that were left out because the format has no graphs.</returns>
    /// <exception cref="NotSupportedException">The format cannot hold one of the terms.</exception>
    public static long Write(
        ConstructResult result,
        Stream stream,
        RdfFormat format,
        RdfWriterOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(format);
        using var pump = new QuadPump(result, format, options);
        pump.WriteAll(stream, cancellationToken);
        return pump.QuadsLeftOut;
    }
}
