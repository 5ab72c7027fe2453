using System.Globalization;
using System.Numerics;
using Newtonsoft.Json.Linq;

namespace QueryCompiler.DotNetRdf;

/// <summary>
/// Turns expanded JSON-LD into quads (JSON-LD 1.1 API, section 8.1). dotNetRDF's own step would lose base directions, and silently drop
/// each statement with an IRI that <see cref="Uri"/> does not call well formed.
/// </summary>
internal sealed class ExpandedJsonLdReader(RdfVersion version, CancellationToken cancellationToken)
{
    private readonly List<Quad> quads = [];

    public List<Quad> Read(JArray document)
    {
        ReadNodes(document, null);
        return quads;
    }

    private static Term NameOf(string id) => id is ['_', ':', _, ..] ? new BlankNode(id[2..]) : new Iri(id);

    /// <summary>A number in the canonical forms of section 8.6, with as many digits as a double needs to read back the same.</summary>
    private static Literal NumberOf(JValue number, Iri? datatype)
    {
        BigInteger? whole = number.Value switch
        {
            long small => small,
            BigInteger large => large,
            double real when double.IsInteger(real) && Math.Abs(real) < 1e21 => new BigInteger(real),
            _ => null,
        };
        if (whole is not null && datatype != Xsd.Double)
            return new Literal(whole.Value.ToString(CultureInfo.InvariantCulture), datatype ?? Xsd.Integer);

        double value = whole is null ? (double)number : (double)whole.Value;
        if (!double.IsFinite(value))
            throw new FormatException("A number is too large for a double.");
        string text = value.ToString("0.0##############E0", CultureInfo.InvariantCulture);
        if (double.Parse(text, CultureInfo.InvariantCulture) != value)
        {
            // A custom format stops at 15 digits.
            string[] parts = value.ToString("E16", CultureInfo.InvariantCulture).Split('E');
            text = FormattableString.Invariant($"{parts[0].TrimEnd('0')}E{int.Parse(parts[1], CultureInfo.InvariantCulture)}");
        }

        return new Literal(text, datatype ?? Xsd.Double);
    }

    /// <summary>An <c>rdf:JSON</c> literal in the canonical form of RFC 8785, which dotNetRDF offers only through its parser.</summary>
    private static Literal JsonLiteralOf(JObject item)
    {
        using var store = new VDS.RDF.TripleStore();
        new VDS.RDF.Parsing.JsonLdParser().Load(store, new StringReader(new JObject { [Rdf.First.Value] = item }.ToString()));
        return (Literal)store.Triples.Single().Object.ToTerm();
    }

    private void ReadNodes(JToken? nodes, Term? graph)
    {
        foreach (JObject node in (nodes ?? new JArray()).OfType<JObject>())
            ReadNode(node, graph);
    }

    private Term ReadNode(JObject node, Term? graph)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Term subject = (string?)node["@id"] is string id ? NameOf(id) : new BlankNode();
        foreach (JProperty property in node.Properties())
        {
            switch (property.Name)
            {
                case "@type":
                    foreach (string type in property.Value.Values<string>().OfType<string>())
                        quads.Add(new Quad(subject, Rdf.Type, NameOf(type), graph));
                    break;
                case "@graph":
                    ReadNodes(property.Value, subject);
                    break;
                case "@included":
                    ReadNodes(property.Value, graph);
                    break;
                case "@reverse":
                    foreach (JProperty reversed in ((JObject)property.Value).Properties())
                        ReadProperty(reversed, graph, (predicate, other) => new Quad(other, predicate, subject, graph));
                    break;
                case not ['@', ..]:
                    ReadProperty(property, graph, (predicate, other) => new Quad(subject, predicate, other, graph));
                    break;
            }
        }

        return subject;
    }

    private void ReadProperty(JProperty property, Term? graph, Func<Iri, Term, Quad> statementOf)
    {
        foreach (JObject item in property.Value.OfType<JObject>())
        {
            // RDF has no statement with a blank predicate, but those inside its object still hold.
            Term other = ReadItem(item, graph);
            if (NameOf(property.Name) is Iri predicate)
                quads.Add(statementOf(predicate, other));
        }
    }

    private Term ReadItem(JObject item, Term? graph) =>
        item["@value"] is { } value ? LiteralOf(value, item) : item["@list"] is { } list ? ReadList(list, graph) : ReadNode(item, graph);

    private Term ReadList(JToken items, Term? graph)
    {
        Term rest = Rdf.Nil;
        foreach (JObject item in items.OfType<JObject>().Reverse())
        {
            var cell = new BlankNode();
            quads.Add(new Quad(cell, Rdf.First, ReadItem(item, graph), graph));
            quads.Add(new Quad(cell, Rdf.Rest, rest, graph));
            rest = cell;
        }

        return rest;
    }

    private Literal LiteralOf(JToken value, JObject item)
    {
        string? type = (string?)item["@type"];
        if (type == "@json")
            return JsonLiteralOf(item);
        Iri? datatype = type is null ? null : new Iri(type);
        if (value.Type == JTokenType.Boolean)
            return new Literal((bool)value ? "true" : "false", datatype ?? Xsd.Boolean);
        if (value.Type is JTokenType.Integer or JTokenType.Float)
            return NumberOf((JValue)value, datatype);
        if ((string?)item["@language"] is not string language)
            return new Literal((string)value!, datatype ?? Xsd.String);
        if (!Literal.IsLanguageTag(language))
            throw new FormatException($"'{language}' is not a language tag, such as 'en' or 'pt-BR'.");
        return new Literal((string)value!, language, (version == RdfVersion.Rdf11 ? null : (string?)item["@direction"]) switch
        {
            "ltr" => BaseDirection.LeftToRight,
            "rtl" => BaseDirection.RightToLeft,
            _ => BaseDirection.None,
        });
    }
}
