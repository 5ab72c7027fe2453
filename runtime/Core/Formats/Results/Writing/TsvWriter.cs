using System.Text;
using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>
/// Writes SPARQL Query Results TSV. A line is ended only when more follows, so an unfinished table lacks its last line end.
/// </summary>
internal sealed class TsvWriter(Utf8Output output, RdfVersion version) : TableWriter(output)
{
    // The format has triple terms whatever the dialect of the query.
    private readonly RdfVersion syntax = version == RdfVersion.Rdf12 ? version : RdfVersion.Star;
    private int width;

    public override void WriteAnswer(bool answer)
    {
        WriteHead([DelimitedReader.AnswerVariable]);
        WriteEnd();
        Output.Write(Spell(answer));
        WriteEnd();
    }

    public override void WriteHead(IReadOnlyList<string> variables)
    {
        if (variables.Any(name => name.AsSpan().ContainsAny('\t', '\n', '\r')))
            throw new NotSupportedException("TSV cannot hold a variable whose name has a tab or a line break.");
        width = variables.Count;
        Output.Write(Encoding.UTF8.GetBytes(string.Join('\t', variables.Select(name => "?" + name))));
    }

    public override void WriteRow(RowCursor row)
    {
        WriteEnd();
        for (int column = 0; column < width; column++)
        {
            if (column > 0)
                Output.Write((byte)'\t');
            Utf8Term term = Cell(row, column);
            if (!term.IsNone)
                TermWriter.Write(Output, term, syntax, shortenLiterals: true);
        }
    }

    public override void WriteEnd() => Output.Write((byte)'\n');
}
