namespace QueryCompiler.Storage;

/// <summary>Copies rows of a table to a list, with changes applied. The changes must come in ascending order.</summary>
/// <param name="table">The table.</param>
/// <param name="rows">The rows to copy.</param>
/// <param name="key">The key that all these rows have, which spares reading it; or null.</param>
/// <param name="output">The list, whose width says whether the table's third column counts.</param>
internal struct RowMerger(PairTable table, RowRange rows, ulong? key, RowList output)
{
    private int next = rows.Start;

    private readonly IdRow Current => new(key ?? table.Keys[next], table.Values[next], output.IsWide ? table.Third[next] : 0);

    /// <summary>Adds or removes a row, whether or not the table has it.</summary>
    public void Apply(in IdRow row, bool add)
    {
        for (; next < rows.End; next++)
        {
            IdRow current = Current;
            if (row.Precedes(current))
                break;
            if (current.Precedes(row))
                output.Add(current);
        }

        if (add)
            output.Add(row);
    }

    /// <summary>Copies the rows after the last change.</summary>
    public void Finish()
    {
        for (; next < rows.End; next++)
            output.Add(Current);
    }
}
