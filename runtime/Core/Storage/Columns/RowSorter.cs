using System.Numerics;

namespace QueryCompiler.Storage;

/// <summary>A stable radix sort of rows by one column. It looks only at the bits in which the ids differ, which are few.</summary>
internal static class RowSorter
{
    // Below this, clearing and summing the counters of a radix pass costs more than moving rows one by one.
    private const int MaxInsertedRows = 32;

    // More bits in a pass mean fewer passes, but each bucket keeps a cache line busy for every column.
    private const int MaxDigitBits = 11;

    /// <summary>Sorts the first <paramref name="count"/> rows. The two sets of arrays may change places.</summary>
    public static void Sort(ref ColumnArrays rows, ref ColumnArrays spare, int count, int column)
    {
        ReadOnlySpan<ulong> keys = rows.Column(column).AsSpan(0, count);
        if (IsSorted(keys))
            return;
        if (count <= MaxInsertedRows)
        {
            SortByInsertion(rows, count, column);
            return;
        }

        if (spare.First.Length < count)
            spare = ColumnArrays.Allocate(rows.Third is not null, count);
        ulong varying = VaryingBits(keys, out ulong origin);
        int widest = Math.Min(MaxDigitBits, BitOperations.Log2((uint)count));
        while (varying != 0)
        {
            // The passes that remain share the bits evenly.
            int bitsLeft = BitOperations.PopCount(varying);
            int passes = (bitsLeft + widest - 1) / widest;
            int bits = passes == 1 ? widest : (bitsLeft + passes - 1) / passes;
            int shift = BitOperations.TrailingZeroCount(varying);
            int mask = (1 << bits) - 1;
            Distribute(rows, spare, rows.Column(column).AsSpan(0, count), origin, shift, mask);
            (rows, spare) = (spare, rows);
            varying &= ~((ulong)mask << shift);
        }
    }

    private static bool IsSorted(ReadOnlySpan<ulong> keys)
    {
        for (int row = 1; row < keys.Length; row++)
        {
            if (keys[row] < keys[row - 1])
                return false;
        }

        return true;
    }

    // Ids of several tags differ in few bits as they are; integers on both sides of zero do once the lowest is subtracted.
    private static ulong VaryingBits(ReadOnlySpan<ulong> keys, out ulong origin)
    {
        ulong min = keys[0], max = min, first = min, differing = 0;
        foreach (ulong key in keys)
            (min, max, differing) = (Math.Min(min, key), Math.Max(max, key), differing | (key ^ first));
        ulong ofRange = ulong.MaxValue >> BitOperations.LeadingZeroCount(max - min);
        bool subtract = BitOperations.PopCount(ofRange) <= BitOperations.PopCount(differing);
        origin = subtract ? min : 0;
        return subtract ? ofRange : differing;
    }

    private static void Distribute(ColumnArrays from, ColumnArrays to, ReadOnlySpan<ulong> keys, ulong origin, int shift, int mask)
    {
        Span<int> next = stackalloc int[mask + 1];
        foreach (ulong key in keys)
            next[(int)((key - origin) >> shift) & mask]++;
        for (int digit = 0, start = 0; digit < next.Length; digit++)
            (next[digit], start) = (start, start + next[digit]);
        for (int row = 0; row < keys.Length; row++)
            to[next[(int)((keys[row] - origin) >> shift) & mask]++] = from[row];
    }

    private static void SortByInsertion(ColumnArrays rows, int count, int column)
    {
        ulong[] keys = rows.Column(column);
        for (int row = 1; row < count; row++)
        {
            (IdRow moved, ulong key) = (rows[row], keys[row]);
            int place = row;
            for (; place > 0 && keys[place - 1] > key; place--)
                rows[place] = rows[place - 1];
            rows[place] = moved;
        }
    }
}
