using System.Text.Json;

namespace QueryCompiler.Formats.Results;

/// <summary>
/// Reads the array that a JSON query gives, into terms that map to the same JSON again. The first object names the keys, and a later
/// one may leave some out.
/// </summary>
internal sealed class JsonArrayReader(ResultSource source) : TableReader(source)
{
    private readonly JsonTokens json = new(new ResultWindow(source.Stream));
    private List<Term?>? firstRow;

    protected override void ReadHead()
    {
        if (json.Next() is JsonTokenType.True or JsonTokenType.False)
        {
            Answer = json.Type == JsonTokenType.True;
            json.Expect(JsonTokenType.None, "the end of the document");
        }
        else if (json.Type != JsonTokenType.StartArray)
        {
            throw Error("Expected an array of objects. For SPARQL's JSON results, the format is 'srj'.");
        }
        else if (NextObject())
        {
            firstRow = [];
            while (json.NextMember())
            {
                Declare(json.Text);
                firstRow.Add(ReadValue(0));
            }
        }
    }

    protected override bool ReadRow()
    {
        if (firstRow is not null)
        {
            firstRow.CopyTo(Cells);
            firstRow = null;
            return true;
        }

        if (json.Type == JsonTokenType.None || !NextObject())
            return false;
        while (json.NextMember())
            Bind(json.Text, ReadValue(0));
        return true;
    }

    protected override SyntaxException Error(string reason) => json.Error(reason);

    private bool NextObject()
    {
        if (json.NextElement(JsonTokenType.StartObject, "an object"))
            return true;
        json.Expect(JsonTokenType.None, "the end of the document");
        return false;
    }

    private Term? ReadValue(int depth) => json.Next() switch
    {
        JsonTokenType.Null => null,
        JsonTokenType.String => new Literal(json.Text),
        JsonTokenType.True => new Literal("true", Xsd.Boolean),
        JsonTokenType.False => new Literal("false", Xsd.Boolean),
        JsonTokenType.Number when json.Text.AsSpan().ContainsAny('e', 'E') => new Literal(json.Text, Xsd.Double),
        JsonTokenType.Number => new Literal(json.Text, json.Text.Contains('.') ? Xsd.Decimal : Xsd.Integer),
        JsonTokenType.StartObject => ReadTriple(Deeper(depth)),
        _ => throw Error("Expected a string, a number, a boolean, null or a triple."),
    };

    private TripleTerm ReadTriple(int depth)
    {
        var parts = new Term?[3];
        while (json.NextMember())
        {
            int place = Array.IndexOf(["subject", "predicate", "object"], json.Text);
            Term? part = place >= 0 ? ReadValue(depth) : throw Error("Expected 'subject', 'predicate' or 'object'.");
            parts[place] = place < 2 && part is Literal text ? new Iri(text.LexicalForm) : part;
        }

        return MakeTriple(parts[0], parts[1], parts[2]);
    }
}
