namespace QueryCompiler.Formats;

/// <summary>N-Triples or N-Quads.</summary>
internal sealed class LineFormat(string name, string[] mediaTypes, string[] extensions) : BuiltInFormat(name, mediaTypes, extensions)
{
    internal override IQuadParser CreateParser(RdfDocument document) =>
        new LineParser(
            new TextBlockReader(document.Content, wholeLines: true, document.Options.BlockSize),
            document.BlankNodes,
            document.Options.RdfVersion,
            HasGraphs)
        {
            OnBadLine = document.Options.OnBadLine is { } report ? error => report(document.Place(error)) : null,
        };

    internal override IQuadWriter CreateWriter(Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        new LineWriter(stream, options.RdfVersion);
}
