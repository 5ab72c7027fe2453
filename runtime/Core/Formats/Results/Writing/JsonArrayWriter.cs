using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes one array with a flat object to a line, with the values that <see cref="JsonQueryResult"/> describes.</summary>
internal sealed class JsonArrayWriter(Utf8Output output) : TableWriter(output)
{
    private byte[][] keys = [];
    private bool hasRows;

    public override void WriteAnswer(bool answer)
    {
        Output.Write(Spell(answer));
        Output.Write((byte)'\n');
    }

    public override void WriteHead(IReadOnlyList<string> variables)
    {
        keys = [.. variables.Select(JsonText.Quote)];
        Output.Write((byte)'[');
    }

    public override void WriteRow(RowCursor row)
    {
        Output.Write(hasRows ? ",\n{"u8 : "\n{"u8);
        hasRows = true;
        for (int column = 0; column < keys.Length; column++)
        {
            if (column > 0)
                Output.Write((byte)',');
            Output.Write(keys[column]);
            Output.Write((byte)':');
            WriteValue(Cell(row, column));
        }

        Output.Write((byte)'}');
    }

    public override void WriteEnd() => Output.Write(hasRows ? "\n]\n"u8 : "]\n"u8);

    private void WriteValue(in Utf8Term term)
    {
        ReadOnlySpan<byte> token = term.IsNone ? "null"u8 : JsonScalars.TokenOf(term, Scratch);
        if (!token.IsEmpty)
        {
            Output.Write(token);
        }
        else if (term.Kind == TermKind.Triple)
        {
            term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
            Output.Write("{\"subject\":"u8);
            WriteValue(subject);
            Output.Write(",\"predicate\":"u8);
            WriteValue(predicate);
            Output.Write(",\"object\":"u8);
            WriteValue(@object);
            Output.Write((byte)'}');
        }
        else
        {
            Output.Write(term.Kind == TermKind.BlankNode ? "\"_:"u8 : "\""u8);
            JsonText.WriteEscaped(Output, term.Text);
            Output.Write((byte)'"');
        }
    }
}
