using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>
/// What CSV and TSV share: a line of names, then a line for each row. A line is ended only when more follows, so an unfinished table
/// lacks its last line end.
/// </summary>
internal abstract class DelimitedWriter(Utf8Output output, byte separator, byte[] lineEnd) : TableWriter(output)
{
    private int width;

    public sealed override void WriteAnswer(bool answer)
    {
        WriteHead([DelimitedReader.AnswerVariable]);
        Output.Write(lineEnd);
        Output.Write(Spell(answer));
        WriteEnd();
    }

    public sealed override void WriteHead(IReadOnlyList<string> variables)
    {
        width = variables.Count;
        for (int column = 0; column < width; column++)
        {
            if (column > 0)
                Output.Write(separator);
            WriteVariable(variables[column]);
        }
    }

    public sealed override void WriteRow(RowCursor row)
    {
        Output.Write(lineEnd);
        for (int column = 0; column < width; column++)
        {
            if (column > 0)
                Output.Write(separator);
            Utf8Term term = Cell(row, column);
            if (!term.IsNone)
                WriteTerm(term);
        }
    }

    public sealed override void WriteEnd() => Output.Write(lineEnd);

    protected abstract void WriteVariable(string name);

    protected abstract void WriteTerm(in Utf8Term term);
}
