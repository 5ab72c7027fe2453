namespace QueryCompiler.Formats;

/// <summary>The prefixes that people most often use without declaring them. They serve hints and never change what is read.</summary>
internal static class WellKnownPrefixes
{
    public static string? Find(string prefix) => prefix switch
    {
        "rdf" => Rdf.Namespace,
        "xsd" => Xsd.Namespace,
        "rdfs" => "http://www.w3.org/2000/01/rdf-schema#",
        "owl" => "http://www.w3.org/2002/07/owl#",
        "skos" => "http://www.w3.org/2004/02/skos/core#",
        "prov" => "http://www.w3.org/ns/prov#",
        "dcat" => "http://www.w3.org/ns/dcat#",
        "sh" => "http://www.w3.org/ns/shacl#",
        "foaf" => "http://xmlns.com/foaf/0.1/",
        "dc" => "http://purl.org/dc/elements/1.1/",
        "dct" or "dcterms" => "http://purl.org/dc/terms/",
        "schema" => "https://schema.org/",
        _ => null,
    };
}
