namespace QueryCompiler.Formats.Results;

/// <summary>
/// Reads SPARQL Query Results CSV. The format does not tell IRIs from literals, so each field is a string, except that without quotes
/// an empty one is unbound, <c>_:</c> starts a blank node, and an encoded triple is its IRI.
/// </summary>
internal sealed class CsvReader(ResultSource source) : DelimitedReader(source, (byte)',')
{
    protected override string ReadVariable() => Peek(0) == '"' ? ReadQuoted() : ReadPlain();

    protected override Term? ReadCell() => Peek(0) == '"' ? new Literal(ReadQuoted()) : ReadPlain() switch
    {
        "" => null,
        ['_', ':', _, ..] node => new BlankNode(node[2..]),
        string iri when LooksLikeTriple(iri) => new Iri(iri),
        string text => new Literal(text),
    };

    private string ReadPlain()
    {
        int length = PlainFieldLength();
        string text = Window.Text(0, length);
        Window.Consume(length);
        return text;
    }

    private string ReadQuoted()
    {
        int close = NextQuote(1);
        while (Peek(close + 1) == '"')
            close = NextQuote(close + 2);
        string text = Window.Text(1, close - 1).Replace("\"\"", "\"", StringComparison.Ordinal);
        Window.Consume(close + 1);
        return text;
    }

    private int NextQuote(int from)
    {
        int index;
        while ((index = Window.Unread[from..].IndexOf((byte)'"')) < 0)
            FillOrFail();
        return from + index;
    }
}
