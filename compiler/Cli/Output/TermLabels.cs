using QueryCompiler.Formats;
using QueryCompiler.Terms;

namespace QueryCompiler.Cli;

/// <summary>Spells terms for a table: as in Turtle, with the prefixes of the query, and with numbers and booleans bare.</summary>
internal sealed class TermLabels(IEnumerable<KeyValuePair<string, string>> prefixes, RdfVersion version)
{
    private readonly KeyValuePair<string, string>[] longestFirst =
        [.. prefixes.Append(new("xsd", Xsd.Namespace)).DistinctBy(prefix => prefix.Key).OrderByDescending(prefix => prefix.Value.Length)];

    public string Of(Term? term) => term switch
    {
        null => "",
        Iri iri => Shorten(iri),
        TripleTerm triple when version == RdfVersion.Rdf12 => $"<<( {PartsOf(triple)} )>>",
        TripleTerm triple => $"<< {PartsOf(triple)} >>",
        Literal literal when IsBare(literal) => literal.LexicalForm,
        Literal { Language: null } typed when typed.Datatype != Xsd.String =>
            $"{new Literal(typed.LexicalForm)}^^{Shorten(typed.Datatype)}",
        _ => term.ToString(),
    };

    private static bool IsBare(Literal literal) => TermWriter.CanBeBare(Utf8Term.From(literal, new ByteBuffer()));

    private string PartsOf(TripleTerm triple) => $"{Of(triple.Subject)} {Of(triple.Predicate)} {Of(triple.Object)}";

    private string Shorten(Iri iri)
    {
        foreach ((string prefix, string start) in longestFirst)
        {
            if (iri.Value.StartsWith(start, StringComparison.Ordinal) && !iri.Value.AsSpan(start.Length).ContainsAny("/#? "))
                return $"{prefix}:{iri.Value[start.Length..]}";
        }

        return iri.ToString();
    }
}
