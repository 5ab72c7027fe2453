namespace QueryCompiler.Formats.Results;

/// <summary>
/// What CSV and TSV share: a line of names, then a line for each row. They have no end mark, so a last line without its line end is
/// taken as cut off.
/// </summary>
internal abstract class DelimitedReader(ResultSource source, byte separator) : TableReader(source)
{
    /// <summary>The formats have no form for ASK. As in Jena, the answer is the one cell of a column with this name.</summary>
    public const string AnswerVariable = "_askResult";

    // The line end that the last field stopped at. It is consumed late, so that a fault in a row is reported on its line.
    private int lineEndLength;

    protected ResultWindow Window { get; } = new(source.Stream);

    protected sealed override void ReadHead()
    {
        if (!NextLine())
            throw Error("The document is empty. Expected a line of variables.");
        for (bool more = !AtLineEnd(); more; more = NextField())
            Declare(ReadVariable());
        if (Variables is [AnswerVariable] && NextLine())
        {
            Answer = ReadCell() is Literal { LexicalForm: "true" or "false" } answer && !NextField()
                ? answer.LexicalForm == "true"
                : throw Error("Expected true or false.");
        }
    }

    protected sealed override bool ReadRow()
    {
        if (!NextLine())
            return false;
        int count = 0;
        for (bool more = Cells.Length > 0 || !AtLineEnd(); more; more = NextField())
            Cells[count < Cells.Length ? count++ : throw Error($"The row has more cells than the {Cells.Length} variables.")] = ReadCell();
        return count == Cells.Length ? true : throw Error($"The row has {count} of {Cells.Length} cells.");
    }

    protected sealed override SyntaxException Error(string reason) => Window.Error(reason);

    protected abstract string ReadVariable();

    /// <summary>Consumes a field, up to its separator or line end.</summary>
    protected abstract Term? ReadCell();

    /// <summary>The length of a field without quotes.</summary>
    protected int PlainFieldLength()
    {
        int length;
        while ((length = Window.Unread.IndexOfAny(separator, (byte)'\r', (byte)'\n')) < 0)
            FillOrFail();
        return length;
    }

    protected byte Peek(int index)
    {
        while (index >= Window.Unread.Length)
            FillOrFail();
        return Window.Unread[index];
    }

    protected void FillOrFail()
    {
        if (!Window.Fill())
            throw Window.Error("The last line has no line end, so it may be cut off. If it is whole, add one.", Window.Unread.Length);
    }

    private bool NextLine()
    {
        Window.Consume(lineEndLength);
        lineEndLength = 0;
        return !Window.Unread.IsEmpty || Window.Fill();
    }

    private bool NextField()
    {
        if (AtLineEnd())
            return false;
        Window.Consume(Peek(0) == separator ? 1 : throw Error("Expected the end of the field."));
        return true;
    }

    private bool AtLineEnd()
    {
        lineEndLength = Peek(0) == '\n' ? 1 : Peek(0) == '\r' && Peek(1) == '\n' ? 2 : 0;
        return lineEndLength > 0;
    }
}
