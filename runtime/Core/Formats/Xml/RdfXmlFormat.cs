namespace QueryCompiler.Formats;

/// <summary>RDF/XML.</summary>
internal sealed class RdfXmlFormat()
    : BuiltInFormat("RDF/XML", ["application/rdf+xml"], ["rdf", "owl", "xml", "rdfs"], hasTripleTerms: false)
{
    internal override IQuadParser CreateParser(RdfDocument document) => new RdfXmlParser(document);

    internal override IQuadWriter CreateWriter(Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        new RdfXmlWriter(stream, options);
}
