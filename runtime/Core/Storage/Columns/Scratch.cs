using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Room for one answer that cannot be read in place. It belongs to one thread, and allocates only what gets used.</summary>
internal sealed class Scratch
{
    private RunBuffer? ids;
    private RunBuffer? keys;
    private RowList? narrowRows;
    private RowList? wideRows;

    /// <summary>The buffer for a run, emptied.</summary>
    public RunBuffer NewRun()
    {
        (ids ??= new RunBuffer()).Clear();
        return ids;
    }

    /// <summary>The list of rows, emptied.</summary>
    public RowList NewRows(bool wide = false)
    {
        RowList rows = wide ? wideRows ??= new RowList(wide) : narrowRows ??= new RowList(wide);
        rows.Clear();
        return rows;
    }

    public Run ToRun(ReadOnlySpan<ulong> sorted) => new(NewRun().Pack(sorted), 0, sorted.Length);

    public Pairs ToPairs(ReadOnlySpan<ulong> sortedKeys, ReadOnlySpan<ulong> values) =>
        new((keys ??= new RunBuffer()).Pack(sortedKeys), NewRun().Pack(values), new RowRange(0, values.Length));

    /// <summary>Sorts the rows, and returns them without duplicates.</summary>
    public Pairs ToSortedPairs(RowList rows)
    {
        rows.SortDistinct();
        return ToPairs(rows.First, rows.Second);
    }
}
