namespace QueryCompiler.Formats;

/// <summary>
/// A format whose parser and writer work on UTF-8, and so stand behind <see cref="RdfReader"/> and <see cref="RdfWriter"/>.
/// </summary>
internal abstract class BuiltInFormat : RdfFormat
{
    protected BuiltInFormat(string name, string[] mediaTypes, string[] extensions, bool hasTripleTerms = true)
        : base(name, mediaTypes, extensions) => HasTripleTerms = hasTripleTerms;

    internal abstract override IQuadParser CreateParser(RdfDocument document);

    internal abstract override IQuadWriter CreateWriter(Stream stream, RdfWriterOptions options, CancellationToken cancellationToken);

    protected internal sealed override IEnumerable<Quad> Read(
        Stream stream, RdfReaderOptions options, CancellationToken cancellationToken) =>
        RdfReader.Read(stream, options with { Format = this }, cancellationToken);

    protected internal sealed override void Write(
        IEnumerable<Quad> quads, Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        RdfWriter.Write(quads, stream, this, options, cancellationToken);
}
