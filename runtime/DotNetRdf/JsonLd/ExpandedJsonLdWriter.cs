using System.Text.Encodings.Web;
using System.Text.Json;

namespace QueryCompiler.DotNetRdf;

/// <summary>Writes expanded JSON-LD: an object for each subject, with every IRI and lexical form exactly as it is.</summary>
internal static class ExpandedJsonLdWriter
{
    // The document is a file, not part of a page, so text beyond ASCII stays readable.
    private static readonly JsonWriterOptions Options =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(Dataset dataset, Stream stream, CancellationToken cancellationToken)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            json.WriteStartArray();
            WriteNodes(json, dataset.DefaultGraph, cancellationToken);
            foreach (Term name in dataset.GraphNames)
            {
                json.WriteStartObject();
                json.WriteString("@id", IdOf(name));
                json.WriteStartArray("@graph");
                WriteNodes(json, dataset.GetGraph(name), cancellationToken);
                json.WriteEndArray();
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        stream.Write("\n"u8);
        stream.Flush();
    }

    private static void WriteNodes(Utf8JsonWriter json, IEnumerable<Triple> triples, CancellationToken cancellationToken)
    {
        foreach (IGrouping<Term, Triple> node in triples.GroupBy(triple => triple.Subject))
        {
            cancellationToken.ThrowIfCancellationRequested();
            json.WriteStartObject();
            json.WriteString("@id", IdOf(node.Key));
            foreach (IGrouping<string, Term> property in node.GroupBy(KeyOf, triple => triple.Object))
            {
                json.WriteStartArray(property.Key);
                foreach (Term value in property)
                {
                    if (property.Key == "@type")
                        json.WriteStringValue(IdOf(value));
                    else
                        WriteValue(json, value);
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }
    }

    private static void WriteValue(Utf8JsonWriter json, Term value)
    {
        json.WriteStartObject();
        if (value is Literal literal)
        {
            json.WriteString("@value", literal.LexicalForm);
            if (literal.Language is not null)
                json.WriteString("@language", literal.Language);
            else if (literal.Datatype != Xsd.String)
                json.WriteString("@type", IdOf(literal.Datatype));
            if (literal.Direction != BaseDirection.None)
                json.WriteString("@direction", literal.Direction == BaseDirection.LeftToRight ? "ltr" : "rtl");
        }
        else
        {
            json.WriteString("@id", IdOf(value));
        }

        json.WriteEndObject();
    }

    private static string KeyOf(Triple triple) => triple switch
    {
        _ when triple.Predicate == Rdf.Type && triple.Object is not Literal => "@type",
        _ when triple.Predicate.Value.Contains(':') => IdOf(triple.Predicate),
        _ => throw new NotSupportedException($"JSON-LD cannot hold the relative IRI {triple.Predicate} as a predicate."),
    };

    private static string IdOf(Term name) => name switch
    {
        Iri { Value: ['@', ..] or ['_', ':', ..] } => throw new NotSupportedException($"JSON-LD would not read {name} back as an IRI."),
        Iri iri => iri.Value,
        _ => name.ToString(),
    };
}
