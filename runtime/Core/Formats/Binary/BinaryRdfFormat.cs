namespace QueryCompiler.Formats;

/// <summary>RDF4J's binary RDF.</summary>
internal sealed class BinaryRdfFormat : BuiltInFormat
{
    public BinaryRdfFormat()
        : base("binary RDF", ["application/x-binary-rdf"], ["brf"]) => HasGraphs = true;

    internal override IQuadParser CreateParser(RdfDocument document) => new BinaryRdfParser(document);

    internal override IQuadWriter CreateWriter(Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        new BinaryRdfWriter(stream, options);
}
