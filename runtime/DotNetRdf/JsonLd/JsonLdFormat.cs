namespace QueryCompiler.DotNetRdf;

/// <summary>
/// JSON-LD 1.1: <c>.jsonld</c>. It is read in any form and written in expanded form, both with the whole document in memory. Give it
/// as the format of a read or a write, or pass it to <see cref="RdfFormat.Register"/> to have it found by extension.
/// </summary>
public sealed class JsonLdFormat : RdfFormat
{
    private readonly Func<Uri, string> loadContext;

    /// <summary>Makes a format that gets remote contexts from the caller.</summary>
    /// <param name="loadContext">Returns the JSON of the context at an address that a document names, or throws to refuse it.</param>
    public JsonLdFormat(Func<Uri, string> loadContext)
        : base("JSON-LD", ["application/ld+json"], ["jsonld"])
    {
        ArgumentNullException.ThrowIfNull(loadContext);
        this.loadContext = loadContext;
        HasGraphs = true;
    }

    /// <summary>The format that never fetches. A document with a remote context is an error.</summary>
    public static JsonLdFormat Offline { get; } = new(
        _ => throw new NotSupportedException("Remote contexts are not fetched unless they are allowed. Allow them, or inline it."));

    /// <summary>
    /// The format that fetches any HTTP or HTTPS context that a document names. Use it only for documents that you trust.
    /// </summary>
    public static JsonLdFormat Online { get; } = new(address => JsonLdExpander.Fetch(address));

    /// <inheritdoc/>
    protected internal override IEnumerable<Quad> Read(Stream stream, RdfReaderOptions options, CancellationToken cancellationToken) =>
        new ExpandedJsonLdReader(options.RdfVersion, cancellationToken).Read(JsonLdExpander.Expand(stream, options, loadContext));

    /// <inheritdoc/>
    protected internal override void Write(
        IEnumerable<Quad> quads, Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        ExpandedJsonLdWriter.Write(new Dataset(quads), stream, cancellationToken);
}
