namespace QueryCompiler.Formats.Results;

/// <summary>Reads SPARQL Query Results TSV, with triple terms as RDF-star or as RDF 1.2 writes them.</summary>
internal sealed class TsvReader(ResultSource source) : DelimitedReader(source, (byte)'\t')
{
    private readonly TermParser parser = new(RdfVersion.Star);

    protected override string ReadVariable()
    {
        int length = PlainFieldLength();
        string name = Window.Text(0, length) is ['?' or '$', _, ..] variable
            ? variable[1..] : throw Error("Expected a variable, such as ?name.");
        Window.Consume(length);
        return name;
    }

    protected override Term? ReadCell()
    {
        int length = PlainFieldLength();
        ReadOnlySpan<byte> text = Window.Unread[..length];
        try
        {
            Term? term = text.IsEmpty ? null : parser.Parse(text).ToTerm();
            Window.Consume(length);
            return term;
        }
        catch (SyntaxException inTerm)
        {
            SyntaxException atField = Error(inTerm.Reason);
            throw new SyntaxException(inTerm.Reason, null, atField.Line, atField.Column + Math.Max(inTerm.Column - 1, 0));
        }
    }
}
