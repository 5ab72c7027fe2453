using System.Text;
using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes SPARQL Query Results XML, one row to a line.</summary>
internal sealed class SparqlXmlWriter(Utf8Output output) : TableWriter(output)
{
    private byte[][] names = [];

    private static ReadOnlySpan<byte> Opening =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n"u8;

    public override void WriteAnswer(bool answer)
    {
        Output.Write(Opening);
        Output.Write("<head/>\n<boolean>"u8);
        Output.Write(Spell(answer));
        Output.Write("</boolean>\n</sparql>\n"u8);
    }

    public override void WriteHead(IReadOnlyList<string> variables)
    {
        names = [.. variables.Select(Encoding.UTF8.GetBytes)];
        Output.Write(Opening);
        Output.Write("<head>"u8);
        foreach (byte[] name in names)
            WriteBetween("<variable name=\""u8, name, "\"/>"u8);
        Output.Write("</head>\n<results>\n"u8);
    }

    public override void WriteRow(RowCursor row)
    {
        Output.Write("<result>"u8);
        for (int column = 0; column < names.Length; column++)
        {
            Utf8Term term = Cell(row, column);
            if (term.IsNone)
                continue;
            WriteBetween("<binding name=\""u8, names[column], "\">"u8);
            WriteTerm(term);
            Output.Write("</binding>"u8);
        }

        Output.Write("</result>\n"u8);
    }

    public override void WriteEnd() => Output.Write("</results>\n</sparql>\n"u8);

    private void WriteTerm(in Utf8Term term)
    {
        switch (term.Kind)
        {
            case TermKind.Iri:
                WriteBetween("<uri>"u8, term.Text, "</uri>"u8);
                break;
            case TermKind.BlankNode:
                WriteBetween("<bnode>"u8, term.Text, "</bnode>"u8);
                break;
            case TermKind.Triple:
                term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
                Output.Write("<triple><subject>"u8);
                WriteTerm(subject);
                Output.Write("</subject><predicate>"u8);
                WriteTerm(predicate);
                Output.Write("</predicate><object>"u8);
                WriteTerm(@object);
                Output.Write("</object></triple>"u8);
                break;
            default:
                Output.Write("<literal"u8);
                WriteLiteralAttributes(term);
                WriteBetween(">"u8, term.Text, "</literal>"u8);
                break;
        }
    }

    private void WriteLiteralAttributes(in Utf8Term literal)
    {
        if (literal.Kind == TermKind.LangString)
        {
            WriteBetween(" xml:lang=\""u8, Utf8Term.SplitLanguage(literal.Suffix, out BaseDirection direction), "\""u8);
            if (direction == BaseDirection.None)
                return;

            // Declared here, since the root element is written before any direction is known to occur.
            Output.Write(" xmlns:its=\"http://www.w3.org/2005/11/its\" its:version=\"2.0\""u8);
            Output.Write(direction == BaseDirection.LeftToRight ? " its:dir=\"ltr\""u8 : " its:dir=\"rtl\""u8);
        }
        else if (literal.Kind != TermKind.String)
        {
            WriteBetween(" datatype=\""u8, literal.Datatype, "\""u8);
        }
    }

    private void WriteBetween(ReadOnlySpan<byte> before, ReadOnlySpan<byte> text, ReadOnlySpan<byte> after)
    {
        Output.Write(before);
        XmlText.Write(Output, text);
        Output.Write(after);
    }
}
