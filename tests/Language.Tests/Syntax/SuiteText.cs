namespace QueryCompiler.Language.Tests.Syntax;

/// <summary>A query or update of a W3C suite, with the options that its suite assumes.</summary>
internal sealed record SuiteText(string Text, bool IsUpdate, bool IsValid, ParseOptions Options)
{
    private static readonly Dictionary<string, ParseOptions> Suites = new()
    {
        ["rdf-tests/sparql/sparql10/manifest.ttl"] = new() { Dialect = Dialect.Sparql11, Strict = true },
        ["rdf-tests/sparql/sparql11/manifest-all.ttl"] = new() { Dialect = Dialect.Sparql11, Strict = true },
        ["rdf-tests/sparql/sparql12/manifest.ttl"] = new() { Dialect = Dialect.Sparql12, Strict = true },
        ["rdf-star/sparql/syntax/manifest.ttl"] = ParseOptions.Default,
        ["rdf-star/sparql/eval/manifest.ttl"] = ParseOptions.Default,
    };

    /// <summary>Theory data: every syntax and evaluation test that has a text.</summary>
    public static IEnumerable<object[]> Cases() =>
        Suites.Keys.SelectMany(suite => Manifest.Cases(suite, entry => FileOf(entry) is not null));

    public static IEnumerable<SuiteText> All() => Cases().Select(row => Load((string)row[0], (string)row[1]));

    public static SuiteText Load(string suite, string id)
    {
        var entry = Manifest.Load(suite)[id];
        var file = FileOf(entry);
        return new(
            File.ReadAllText(Manifest.PathOf(file)),
            file.Value.EndsWith(".ru", StringComparison.Ordinal),
            !entry.Type.StartsWith("Negative", StringComparison.Ordinal),
            Suites[suite] with { BaseIri = file.Value });
    }

    public object Parse() => IsUpdate ? SparqlParser.ParseUpdate(Text, Options) : SparqlParser.ParseQuery(Text, Options);

    private static Iri FileOf(ManifestEntry entry) => entry.Action is null ? null : entry.Action as Iri
        ?? entry.Manifest.Object(entry.Action, "http://www.w3.org/2001/sw/DataAccess/tests/test-query#query") as Iri
        ?? entry.Manifest.Object(entry.Action, "http://www.w3.org/2009/sparql/tests/test-update#request") as Iri;
}
