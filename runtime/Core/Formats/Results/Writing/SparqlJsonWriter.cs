using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes SPARQL Query Results JSON, one row to a line. A triple has RDF4J's short keys, except in RDF 1.2.</summary>
internal sealed class SparqlJsonWriter(Utf8Output output, RdfVersion version) : TableWriter(output)
{
    private byte[][] names = [];
    private bool hasRows;

    public override void WriteAnswer(bool answer)
    {
        Output.Write("{\"head\":{},\"boolean\":"u8);
        Output.Write(Spell(answer));
        Output.Write("}\n"u8);
    }

    public override void WriteHead(IReadOnlyList<string> variables)
    {
        names = [.. variables.Select(JsonText.Quote)];
        Output.Write("{\"head\":{\"vars\":["u8);
        for (int column = 0; column < names.Length; column++)
        {
            if (column > 0)
                Output.Write((byte)',');
            Output.Write(names[column]);
        }

        Output.Write("]},\"results\":{\"bindings\":["u8);
    }

    public override void WriteRow(RowCursor row)
    {
        Output.Write(hasRows ? ",\n{"u8 : "\n{"u8);
        hasRows = true;
        bool hasBindings = false;
        for (int column = 0; column < names.Length; column++)
        {
            Utf8Term term = Cell(row, column);
            if (term.IsNone)
                continue;
            if (hasBindings)
                Output.Write((byte)',');
            hasBindings = true;
            Output.Write(names[column]);
            Output.Write((byte)':');
            WriteTerm(term);
        }

        Output.Write((byte)'}');
    }

    public override void WriteEnd() => Output.Write("\n]}}\n"u8);

    private void WriteTerm(in Utf8Term term)
    {
        if (term.Kind == TermKind.Triple)
        {
            WriteTriple(term);
            return;
        }

        Output.Write(term.Kind switch
        {
            TermKind.Iri => "{\"type\":\"uri\",\"value\":\""u8,
            TermKind.BlankNode => "{\"type\":\"bnode\",\"value\":\""u8,
            _ => "{\"type\":\"literal\",\"value\":\""u8,
        });
        JsonText.WriteEscaped(Output, term.Text);
        if (term.Kind == TermKind.LangString)
        {
            Output.Write("\",\"xml:lang\":\""u8);
            JsonText.WriteEscaped(Output, Utf8Term.SplitLanguage(term.Suffix, out BaseDirection direction));
            if (direction != BaseDirection.None)
                Output.Write(direction == BaseDirection.LeftToRight ? "\",\"its:dir\":\"ltr"u8 : "\",\"its:dir\":\"rtl"u8);
        }
        else if (term.IsLiteral && term.Kind != TermKind.String)
        {
            Output.Write("\",\"datatype\":\""u8);
            JsonText.WriteEscaped(Output, term.Datatype);
        }

        Output.Write("\"}"u8);
    }

    private void WriteTriple(in Utf8Term triple)
    {
        bool longKeys = version == RdfVersion.Rdf12;
        triple.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
        Output.Write("{\"type\":\"triple\",\"value\":"u8);
        Output.Write(longKeys ? "{\"subject\":"u8 : "{\"s\":"u8);
        WriteTerm(subject);
        Output.Write(longKeys ? ",\"predicate\":"u8 : ",\"p\":"u8);
        WriteTerm(predicate);
        Output.Write(longKeys ? ",\"object\":"u8 : ",\"o\":"u8);
        WriteTerm(@object);
        Output.Write("}}"u8);
    }
}
