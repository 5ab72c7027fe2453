namespace QueryCompiler.AspNetCore;

/// <summary>The <c>version</c> parameter that RDF 1.2 and SPARQL 1.2 give to media types and requests.</summary>
internal static class VersionLabel
{
    public const string Name = "version";

    public static string? Of(MediaTypeHeaderValue? type) =>
        NameValueHeaderValue.Find(type?.Parameters, Name) is { } parameter ? HeaderUtilities.RemoveQuotes(parameter.Value).Value : null;

    public static RdfVersion? Parse(string? label) => label switch
    {
        null => null,
        "1.1" => RdfVersion.Rdf11,
        "1.2" or "1.2-basic" => RdfVersion.Rdf12,
        _ => throw RequestException.Bad($"The version '{label}' is not known. Use 1.1, 1.2-basic or 1.2."),
    };
}
