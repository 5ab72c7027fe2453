using System.Text.Json;

namespace QueryCompiler.Formats.Results;

/// <summary>Reads SPARQL Query Results JSON, with triple terms in RDF4J's spelling or that of SPARQL 1.2.</summary>
internal sealed class SparqlJsonReader(ResultSource source) : TableReader(source)
{
    private readonly JsonTokens json = new(new ResultWindow(source.Stream));
    private bool hasHead;

    // Members may come in any order. Rows that come before the head have to wait for it.
    private Queue<List<(string Variable, Term Term)>>? earlyRows;

    protected override void ReadHead()
    {
        json.Expect(JsonTokenType.StartObject, "an object with 'head' and 'results'");
        while (json.NextMember())
        {
            if (json.Text == "head")
            {
                ReadVariables();
            }
            else if (json.Text == "boolean")
            {
                Answer = json.Next() is JsonTokenType.True or JsonTokenType.False
                    ? json.Type == JsonTokenType.True
                    : throw Error("Expected true or false.");
            }
            else if (json.Text == "results")
            {
                EnterBindings();
                if (hasHead && earlyRows is null)
                    return;
                KeepRows();
            }
            else
            {
                json.SkipValue();
            }
        }

        if (Answer is null && (earlyRows is null || !hasHead))
            throw Error("This is not a SPARQL result: it has neither 'head' and 'results', nor 'boolean'.");
        json.Expect(JsonTokenType.None, "the end of the document");
    }

    protected override bool ReadRow()
    {
        if (earlyRows is not null)
        {
            bool found = earlyRows.TryDequeue(out List<(string Variable, Term Term)>? row);
            row?.ForEach(binding => Bind(binding.Variable, binding.Term));
            return found;
        }

        if (NextRow())
        {
            while (json.NextMember())
                Bind(json.Text, ReadTerm(0));
            return true;
        }

        SkipMembers();
        SkipMembers();
        json.Expect(JsonTokenType.None, "the end of the document");
        return false;
    }

    protected override SyntaxException Error(string reason) => json.Error(reason);

    private void ReadVariables()
    {
        hasHead = true;
        if (json.Next() == JsonTokenType.Null)
            return;
        if (json.Type != JsonTokenType.StartObject)
            throw Error("Expected an object for 'head'.");
        if (!SkipToMember("vars"))
            return;
        json.Expect(JsonTokenType.StartArray, "an array of variables");
        while (json.NextElement(JsonTokenType.String, "the name of a variable"))
            Declare(json.Text);
        SkipMembers();
    }

    private void EnterBindings()
    {
        json.Expect(JsonTokenType.StartObject, "an object for 'results'");
        if (!SkipToMember("bindings"))
            throw Error("The results have no 'bindings'.");
        json.Expect(JsonTokenType.StartArray, "an array of rows");
    }

    private void KeepRows()
    {
        earlyRows = [];
        while (NextRow())
        {
            List<(string, Term)> row = [];
            while (json.NextMember())
                row.Add((json.Text, ReadTerm(0)));
            earlyRows.Enqueue(row);
        }

        SkipMembers();
    }

    private bool NextRow() => json.NextElement(JsonTokenType.StartObject, "an object for a row");

    private bool SkipToMember(string? name)
    {
        while (json.NextMember())
        {
            if (json.Text == name)
                return true;
            json.SkipValue();
        }

        return false;
    }

    private void SkipMembers() => SkipToMember(null);

    private Term ReadTerm(int depth)
    {
        json.Expect(JsonTokenType.StartObject, "an object for a term");
        string? type = null, value = null, datatype = null, language = null, direction = null;
        TripleTerm? triple = null;
        while (json.NextMember())
        {
            switch (json.Text)
            {
                case "type":
                    type = json.NextString("the type of a term");
                    break;
                case "value" when json.Next() == JsonTokenType.StartObject:
                    triple = ReadTriple(Deeper(depth));
                    break;
                case "value":
                    value = json.Type == JsonTokenType.String ? json.Text : throw Error("Expected the value of a term as a string.");
                    break;
                case "datatype":
                    datatype = json.NextString("a datatype");
                    break;
                case "xml:lang":
                    language = json.NextString("a language tag");
                    break;
                case "its:dir":
                    direction = json.NextString("a base direction");
                    break;
                default:
                    json.SkipValue();
                    break;
            }
        }

        return type switch
        {
            "triple" or "statement" => triple ?? throw Error("A triple term needs an object as its 'value'."),
            _ when type is null || value is null => throw Error("A term needs a 'type' and a 'value'."),
            "uri" => new Iri(value),
            "bnode" => MakeBlankNode(value),

            // The second is from a draft of the format, which Virtuoso follows.
            "literal" or "typed-literal" => MakeLiteral(value, datatype, language, direction),
            _ => throw Error($"'{type}' is not a type of term. Expected 'uri', 'bnode', 'literal' or 'triple'."),
        };
    }

    private TripleTerm ReadTriple(int depth)
    {
        Term? subject = null, predicate = null, @object = null;
        while (json.NextMember())
        {
            if (json.Text is "s" or "subject")
                subject = ReadTerm(depth);
            else if (json.Text is "p" or "predicate")
                predicate = ReadTerm(depth);
            else if (json.Text is "o" or "object")
                @object = ReadTerm(depth);
            else
                json.SkipValue();
        }

        return MakeTriple(subject, predicate, @object);
    }
}
