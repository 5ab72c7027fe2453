using QueryCompiler.Language.Syntax;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Translation;

/// <summary>The base and the prefixes in force, SPARQL 1.1 section 4.1.1.</summary>
internal sealed class Namespaces
{
    private readonly Dictionary<string, string> prefixes = [];

    public Namespaces(ParseOptions options)
    {
        BaseIri = options.BaseIri;
        foreach (var prefix in options.Prefixes)
            prefixes[prefix.Key] = prefix.Value;
    }

    public string? BaseIri { get; private set; }

    public IReadOnlyList<KeyValuePair<string, string>> Prefixes => new List<KeyValuePair<string, string>>(prefixes);

    public void DeclareBase(string iri) => BaseIri = Resolve(iri);

    public void DeclarePrefix(string prefix, string iri) => prefixes[prefix] = Resolve(iri);

    public string Resolve(IriSyntax iri)
    {
        if (!iri.IsPrefixed)
            return Resolve(iri.Text);

        int colon = iri.Text.IndexOf(':');
        string prefix = iri.Text[..colon];
        if (prefixes.TryGetValue(prefix, out string? start))
            return start + iri.Text[(colon + 1)..];

        string remedy = prefix switch
        {
            "http" or "https" or "urn" or "file" or "mailto" => " A whole IRI stands in angle brackets.",
            _ when WellKnownPrefixes.Find(prefix) is { } usual => $" Its usual declaration is: PREFIX {prefix}: <{usual}>",
            _ => "",
        };
        throw new QueryTextException(Fault.UnknownPrefix, iri.Span, $"The prefix '{prefix}:' is not declared.{remedy}");
    }

    private string Resolve(string reference) => BaseIri is null ? reference : IriResolver.Resolve(BaseIri, reference);
}
