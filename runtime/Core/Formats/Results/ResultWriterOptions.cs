namespace QueryCompiler;

/// <summary>How <see cref="ResultWriter"/> writes triple terms.</summary>
public sealed record ResultWriterOptions
{
    /// <summary>
    /// The dialect. With <see cref="RdfVersion.Rdf12"/> the standard formats write triple terms as SPARQL 1.2 defines them.
    /// </summary>
    public RdfVersion RdfVersion { get; init; }

    /// <summary>
    /// Whether to write triple terms as <c>urn:rdf4j:triple:</c> IRIs. By default that is done where the format has no form of its own:
    /// in <c>srj</c>, <c>srx</c> and <c>csv</c> before RDF 1.2. False gives them the extended form.
    /// </summary>
    public bool? EncodeTripleIris { get; init; }
}
