using QueryCompiler.Formats;

namespace QueryCompiler;

/// <summary>A format for the results of SELECT, ASK and JSON queries. Those of CONSTRUCT and DESCRIBE take an RDF format.</summary>
public sealed class ResultFormat
{
    private ResultFormat(string name, IReadOnlyList<string> mediaTypes, IReadOnlyList<string> extensions) =>
        (Name, MediaTypes, Extensions) = (name, mediaTypes, extensions);

    /// <summary>The W3C's JSON results, <c>srj</c>.</summary>
    public static ResultFormat SparqlJson { get; } = new("SPARQL JSON", ["application/sparql-results+json", "application/json"], ["srj"]);

    /// <summary>The W3C's XML results, <c>srx</c>.</summary>
    public static ResultFormat SparqlXml { get; } =
        new("SPARQL XML", ["application/sparql-results+xml", "application/xml"], ["srx", "xml"]);

    /// <summary>The W3C's comma-separated results, <c>csv</c>. They keep the text of each term, but not its kind or datatype.</summary>
    public static ResultFormat Csv { get; } = new("CSV", ["text/csv"], ["csv"]);

    /// <summary>The W3C's tab-separated results, <c>tsv</c>, with terms in Turtle syntax.</summary>
    public static ResultFormat Tsv { get; } = new("TSV", ["text/tab-separated-values"], ["tsv"]);

    /// <summary>RDF4J's JSON results with triple terms, <c>srjs</c>.</summary>
    public static ResultFormat SparqlJsonStar { get; } = new("SPARQL-star JSON", ["application/x-sparqlstar-results+json"], ["srjs"]);

    /// <summary>RDF4J's XML results with triple terms, <c>srxs</c>.</summary>
    public static ResultFormat SparqlXmlStar { get; } = new("SPARQL-star XML", ["application/x-sparqlstar-results+xml"], ["srxs"]);

    /// <summary>RDF4J's tab-separated results with triple terms, <c>tsvs</c>.</summary>
    public static ResultFormat TsvStar { get; } =
        new("TSV-star", ["text/x-tab-separated-values-star", "application/x-sparqlstar-results+tsv"], ["tsvs"]);

    /// <summary>RDF4J's binary results, <c>brt</c>. They cannot hold the answer to an ASK query.</summary>
    public static ResultFormat Binary { get; } = new("binary results", ["application/x-binary-rdf-results-table"], ["brt"]);

    /// <summary>One array with a plain object for each solution, <c>json</c>: the format of JSON queries.</summary>
    public static ResultFormat Json { get; } = new("JSON", ["application/json"], ["json"]);

    /// <summary>Every format, the standard ones first.</summary>
    public static IReadOnlyList<ResultFormat> All { get; } =
        [SparqlJson, SparqlXml, Csv, Tsv, SparqlJsonStar, SparqlXmlStar, TsvStar, Binary, Json];

    /// <summary>The name, such as <c>SPARQL JSON</c>.</summary>
    public string Name { get; }

    /// <summary>The media types, the preferred one first.</summary>
    public IReadOnlyList<string> MediaTypes { get; }

    /// <summary>The file extensions without dots, the preferred one first.</summary>
    public IReadOnlyList<string> Extensions { get; }

    /// <summary>The format of an extension or a file name, such as <c>srj</c> or <c>rows.TSV.gz</c>; null if there is none.</summary>
    public static ResultFormat? FromExtension(string extensionOrPath)
    {
        ArgumentNullException.ThrowIfNull(extensionOrPath);
        string extension = InputFiles.ExtensionOfEither(extensionOrPath);
        return All.FirstOrDefault(format => format.Extensions.Contains(extension, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>The format with this media type, or null. Parameters are ignored, and <c>application/json</c> means <c>srj</c>.</summary>
    public static ResultFormat? FromMediaType(string mediaType)
    {
        ArgumentNullException.ThrowIfNull(mediaType);
        string bare = mediaType.Split(';')[0].Trim();
        return All.FirstOrDefault(format => format.MediaTypes.Contains(bare, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Whether the format has a form for this kind of result.</summary>
    public bool CanWrite(QueryResult result) => result switch
    {
        SelectResult => true,
        AskResult => this != Binary,
        JsonQueryResult => this == Json,
        _ => false,
    };

    /// <summary>The format's name.</summary>
    public override string ToString() => Name;

    /// <summary>The preferred extensions of some formats, for a message.</summary>
    internal static string List(IEnumerable<ResultFormat> formats) => string.Join(", ", formats.Select(format => format.Extensions[0]));
}
