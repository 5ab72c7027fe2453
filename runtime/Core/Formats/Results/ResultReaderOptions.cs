namespace QueryCompiler;

/// <summary>How <see cref="ResultReader"/> reads terms.</summary>
public sealed record ResultReaderOptions
{
    /// <summary>Whether a <c>urn:rdf4j:triple:</c> IRI that encodes a triple is read as that triple. The default is true.</summary>
    public bool DecodeTripleIris { get; init; } = true;
}
