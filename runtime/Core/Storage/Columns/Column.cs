using System.Numerics;
using System.Runtime.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// The bits of term ids, each no wider than the column's range needs. A column is one pointer to a block that holds no pointers,
/// so it reads the same from pinned memory and from a mapped file: a <see cref="Header"/>, 0 to 8 bytes for each row, and padding that
/// lets 32 bytes be read from any row. A column does not keep its memory alive; the table or buffer that it came from does.
/// </summary>
internal readonly unsafe struct Column(byte* block)
{
    public const int HeaderLength = 32;

    private readonly Header* header = (Header*)block;

    /// <summary>False for the default column, which an empty run may have.</summary>
    public bool Exists => header is not null;

    /// <summary>No value of the column is lower.</summary>
    public ulong Min => header->Base;

    /// <summary>No value of the column is higher.</summary>
    public ulong Max => header->Max;

    /// <summary>The bytes of a row.</summary>
    public nuint Width => (nuint)header->Width;

    /// <summary>Cuts a row's bytes from a word.</summary>
    public ulong Mask => header->Mask;

    public ulong this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => header->Base + (Unsafe.ReadUnaligned<ulong>(AddressOf(row)) & header->Mask);
    }

    /// <summary>Packs values into a block of the length that their layout asks for.</summary>
    public static Column Write(ReadOnlySpan<ulong> values, Header layout, byte* block)
    {
        *(Header*)block = layout;
        byte* next = block + HeaderLength;
        (ulong least, nint width) = (layout.Base, (nint)layout.Width);
        foreach (ulong value in values)
        {
            Unsafe.WriteUnaligned(next, value - least);
            next += width;
        }

        return new Column(block);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* AddressOf(int row) => (byte*)header + HeaderLength + ((uint)row * header->Width);

    /// <summary>The first of the sorted rows from <paramref name="start"/> to <paramref name="end"/> that is not below the value.</summary>
    public int LowerBound(int start, int end, ulong value)
    {
        while (start < end)
        {
            int middle = (int)((uint)(start + end) >> 1);
            if (this[middle] < value)
                start = middle + 1;
            else
                end = middle;
        }

        return start;
    }

    /// <summary>Those of the sorted rows that hold the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowRange EqualRange(RowRange rows, ulong value)
    {
        if (rows.Count == 1)
            return this[rows.Start] == value ? rows : default;
        int start = LowerBound(rows.Start, rows.End, value);
        return new RowRange(start, LowerBound(start, rows.End, value + 1));
    }

    /// <summary>
    /// A row's value is <paramref name="Base"/> plus its <paramref name="Width"/> bytes, which the mask cuts from a word.
    /// </summary>
    internal readonly record struct Header(ulong Base, ulong Mask, ulong Width, ulong Max)
    {
        /// <summary>The layout of plain 64-bit words.</summary>
        public static Header Unpacked => new(0, ulong.MaxValue, sizeof(ulong), ulong.MaxValue);

        /// <summary>The narrowest layout for these values.</summary>
        public static Header For(ReadOnlySpan<ulong> values)
        {
            ulong min = values.IsEmpty ? 0 : values[0], max = min;
            foreach (ulong value in values)
                (min, max) = (Math.Min(min, value), Math.Max(max, value));
            int width = (64 - BitOperations.LeadingZeroCount(max - min) + 7) / 8;
            return new Header(min, width == 8 ? ulong.MaxValue : (1UL << (8 * width)) - 1, (ulong)width, max);
        }

        /// <summary>The bytes of a block with so many rows: a multiple of eight.</summary>
        public long BlockLength(int rows) => HeaderLength + (((rows * (long)Width) + 39) & ~7L);
    }
}
