using System.Text;
using QueryCompiler.Formats;
using QueryCompiler.Terms;

namespace QueryCompiler;

/// <summary>
/// Reads RDF as a lazy sequence of quads, in the order of the input. Input may be compressed with gzip, bzip2 or zstd, and text may be
/// UTF-8 or UTF-16. Input that is not well formed throws a <see cref="SyntaxException"/> when the sequence reaches the fault.
/// </summary>
public static class RdfReader
{
    /// <summary>Reads a file, or all RDF files in and below a folder. Each enumeration opens them anew.</summary>
    public static IEnumerable<Quad> Read(string path, RdfReaderOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Enumerate(RdfDocument.Open(path, options, cancellationToken));
    }

    /// <summary>Reads a stream, which need not be seekable, and leaves it open.</summary>
    public static IEnumerable<Quad> Read(Stream stream, RdfReaderOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Enumerate(RdfDocument.Open(stream, options, cancellationToken));
    }

    /// <summary>Parses a text. <paramref name="format"/> takes the place of the one in the options.</summary>
    public static IEnumerable<Quad> Parse(string text, RdfFormat format, RdfReaderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(format);
        return ParseAnew();

        IEnumerable<Quad> ParseAnew()
        {
            // The byte order mark overrules any encoding that an XML declaration names.
            using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text.StartsWith('\uFEFF') ? text : '\uFEFF' + text));
            foreach (Quad quad in Read(stream, (options ?? RdfReaderOptions.Default) with { Format = format }))
                yield return quad;
        }
    }

    internal static void ReadInto(string path, IQuadSink sink, RdfReaderOptions? options, CancellationToken cancellationToken)
    {
        foreach (RdfDocument document in RdfDocument.Open(path, options, cancellationToken))
            document.ReadInto(sink);
    }

    internal static void ReadInto(Stream stream, IQuadSink sink, RdfReaderOptions? options, CancellationToken cancellationToken)
    {
        foreach (RdfDocument document in RdfDocument.Open(stream, options, cancellationToken))
            document.ReadInto(sink);
    }

    /// <summary>Reads on several threads where the format allows it. <paramref name="newSink"/> is called on the calling thread.</summary>
    internal static void ReadInto(
        string path, Func<IChunkedQuadSink> newSink, int maxWorkers, RdfReaderOptions? options, CancellationToken cancellationToken) =>
        ReadInChunks(RdfDocument.Open(path, options, cancellationToken), newSink, maxWorkers);

    /// <inheritdoc cref="ReadInto(string, Func{IChunkedQuadSink}, int, RdfReaderOptions?, CancellationToken)"/>
    internal static void ReadInto(
        Stream stream, Func<IChunkedQuadSink> newSink, int maxWorkers, RdfReaderOptions? options, CancellationToken cancellationToken) =>
        ReadInChunks(RdfDocument.Open(stream, options, cancellationToken), newSink, maxWorkers);

    private static void ReadInChunks(IEnumerable<RdfDocument> documents, Func<IChunkedQuadSink> newSink, int maxWorkers)
    {
        var sinks = new IChunkedQuadSink?[Math.Max(1, maxWorkers)];
        int nextChunk = 0;
        foreach (RdfDocument document in documents)
        {
            // Bad lines are reported in order, which takes a single thread.
            if (document.Format is not LineFormat || document.Options.OnBadLine is not null)
            {
                SinkOf(0).StartChunk(nextChunk++);
                document.ReadInto(SinkOf(0));
                continue;
            }

            try
            {
                nextChunk += new ParallelLineReader(document, nextChunk).Read(SinkOf, sinks.Length);
            }
            catch (SyntaxException error)
            {
                throw document.Explain(error);
            }
        }

        IChunkedQuadSink SinkOf(int worker) => sinks[worker] ??= newSink();
    }

    private static IEnumerable<Quad> Enumerate(IEnumerable<RdfDocument> documents)
    {
        var collector = new QuadCollector();
        foreach (RdfDocument document in documents)
        {
            IQuadSink sink = document.Decoding(collector);
            for (bool hasMore = true; hasMore; collector.Quads.Clear())
            {
                document.CancellationToken.ThrowIfCancellationRequested();
                hasMore = document.ReadMore(sink);
                foreach (Quad quad in collector.Quads)
                    yield return quad;
            }
        }
    }
}
