using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// Distinct ids in ascending order, read in place. It is valid no longer than the <see cref="DatasetView"/> that it came from.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Run
{
    internal readonly Column Column;
    internal readonly int Start;
    internal readonly int End;

    // Up to this length a scan beats a binary search, whose branches cannot be predicted.
    private const int MaxScanned = 12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Run(Column column, int start, int end)
    {
        Column = column;
        Start = start;
        End = end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Run(Column column, RowRange rows)
        : this(column, rows.Start, rows.End)
    {
    }

    /// <summary>The number of ids.</summary>
    public int Count => End - Start;

    /// <summary>The id at a position counted from 0.</summary>
    public TermId this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            return new TermId(Column[Start + index]);
        }
    }

    /// <summary>Whether the id is one of these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(TermId id)
    {
        if (Count > MaxScanned)
            return Search(Column, Start, End, id.Bits);
        for (int row = Start; row < End; row++)
        {
            if (Column[row] == id.Bits)
                return true;
        }

        return false;
    }

    /// <summary>A part of the run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run Slice(int offset, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)(uint)offset + (uint)count, (uint)Count, nameof(count));
        return new Run(Column, Start + offset, Start + offset + count);
    }

    /// <summary>Enumerates the ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator GetEnumerator() => new(Column, Start, End);

    private static bool Search(Column column, int start, int end, ulong bits)
    {
        int row = column.LowerBound(start, end, bits);
        return row < end && column[row] == bits;
    }

    /// <summary>A position in a run.</summary>
    public struct Enumerator
    {
        private readonly Column column;
        private readonly int end;
        private int row;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(Column column, int start, int end)
        {
            this.column = column;
            this.end = end;
            row = start - 1;
        }

        /// <summary>The id here, once <see cref="MoveNext"/> has returned true.</summary>
        public readonly TermId Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(column[row]);
        }

        /// <summary>Steps to the next id, if there is one.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => ++row < end;
    }
}
