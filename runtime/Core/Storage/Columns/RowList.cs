using System.Runtime.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// Rows of two ids, or of three if the list is wide, on their way into a table. Each column is an array of its own, so changing the
/// order of the columns is free, and one stable sort then turns one sort order into another.
/// </summary>
internal sealed class RowList(bool wide, int capacity = 0)
{
    private ColumnArrays columns = ColumnArrays.Allocate(wide, capacity);
    private ColumnArrays spare = ColumnArrays.Allocate(wide, 0);

    public bool IsWide => wide;

    public int Count { get; private set; }

    public bool IsEmpty => Count == 0;

    public Span<ulong> First => columns.First.AsSpan(0, Count);

    public Span<ulong> Second => columns.Second.AsSpan(0, Count);

    public Span<ulong> Third => columns.Third.AsSpan(0, Count);

    public IdRow this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => columns[row];
    }

    /// <summary>Empties the list, and makes room for so many rows.</summary>
    public void Clear(int capacity = 0)
    {
        Count = 0;
        if (capacity > columns.First.Length)
            columns = ColumnArrays.Allocate(wide, capacity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong first, ulong second, ulong third = 0)
    {
        if (Count == columns.First.Length)
            Grow();
        columns[Count++] = new IdRow(first, second, third);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in IdRow row) => Add(row.First, row.Second, row.Third);

    public void SwapFirstAndSecond() => columns = new ColumnArrays(columns.Second, columns.First, columns.Third);

    public void MoveThirdToFront() => columns = new ColumnArrays(columns.Third!, columns.First, columns.Second);

    /// <summary>Sorts by the first column alone. Rows that tie keep their order.</summary>
    public void SortByFirst() => RowSorter.Sort(ref columns, ref spare, Count, column: 0);

    /// <summary>Sorts by all columns and removes duplicates.</summary>
    public void SortDistinct()
    {
        int ordered = 1;
        while (ordered < Count && columns[ordered - 1].Precedes(columns[ordered]))
            ordered++;
        if (ordered >= Count)
            return;
        for (int column = wide ? 2 : 1; column >= 0; column--)
            RowSorter.Sort(ref columns, ref spare, Count, column);
        RemoveRepeats();
    }

    /// <summary>Removes each row that equals the one before it.</summary>
    public void RemoveRepeats()
    {
        ColumnArrays rows = columns;
        int kept = Math.Min(Count, 1);
        for (int row = 1; row < Count; row++)
        {
            if (rows[kept - 1].Precedes(rows[row]))
                rows[kept++] = rows[row];
        }

        Count = kept;
    }

    /// <summary>The distinct values of the first column, by which the rows must be sorted.</summary>
    public ulong[] DistinctKeys()
    {
        ReadOnlySpan<ulong> keys = First;
        int count = Math.Min(keys.Length, 1);
        for (int row = 1; row < keys.Length; row++)
            count += keys[row] != keys[row - 1] ? 1 : 0;
        ulong[] distinct = GC.AllocateUninitializedArray<ulong>(count);
        for (int row = 0, next = -1; row < keys.Length; row++)
        {
            next += row == 0 || keys[row] != keys[row - 1] ? 1 : 0;
            distinct[next] = keys[row];
        }

        return distinct;
    }

    private void Grow()
    {
        var longer = ColumnArrays.Allocate(wide, (int)Math.Clamp(2L * Count, 8, Array.MaxLength));
        First.CopyTo(longer.First);
        Second.CopyTo(longer.Second);
        if (wide)
            Third.CopyTo(longer.Third);
        columns = longer;
    }
}
