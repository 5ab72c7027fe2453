namespace QueryCompiler.Formats;

/// <summary>RDF/XML.</summary>
internal sealed class RdfXmlFormat() : BuiltInFormat("RDF/XML", ["application/rdf+xml"], ["rdf", "owl", "xml", "rdfs"], hasTripleTerms: false)
{
    internal override IQuadParser CreateParser(RdfDocument document) => throw new NotSupportedException("RDF/XML cannot be read yet.");

    internal override IQuadWriter CreateWriter(Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        throw new NotSupportedException("RDF/XML cannot be written yet.");
}
