using System.Runtime.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Packs sorted, distinct rows into a <see cref="PairTable"/>.</summary>
internal static unsafe class PairTableBuilder
{
    // Up to this many rows, a search reads no more cache lines than a hash table would.
    private const int MaxSearchedRows = 4;

    // A direct directory makes a probe a subtraction and two loads, which is what joins live on. It is worth up to twelve 4-byte entries
    // for each key and four for each row, although a hash table would take only 16 bytes a key.
    private const int DirectEntriesPerKey = 12;
    private const int DirectEntriesPerRow = 4;

    public static PairTable Build(RowList rows)
    {
        TableHeader header = Measure(rows);
        Column.Header keys = Column.Header.For(rows.IsEmpty ? [] : [rows.First[0], rows.First[^1]]);
        Column.Header values = Column.Header.For(rows.Second);
        Column.Header third = rows.IsWide ? Column.Header.For(rows.Third) : values;

        ulong keyRange = keys.Max - keys.Base + 1;
        long directLimit =
            Math.Min(((long)DirectEntriesPerKey * header.DistinctKeys) + ((long)DirectEntriesPerRow * rows.Count), int.MaxValue);
        if (keyRange <= (ulong)directLimit)
            header.DirectKeys = (int)keyRange;
        else if (rows.Count > MaxSearchedRows)
            header.HashSlots = 2L * header.DistinctKeys;

        header.ValuesOffset = sizeof(TableHeader) + keys.BlockLength(rows.Count);
        header.ThirdOffset = header.ValuesOffset + (rows.IsWide ? values.BlockLength(rows.Count) : 0);
        header.DirectoryOffset = header.ThirdOffset + third.BlockLength(rows.Count);
        header.Length =
            header.DirectoryOffset + (sizeof(ulong) * (header.DirectKeys == 0 ? header.HashSlots : (header.DirectKeys / 2) + 1));

        ulong[] memory = GC.AllocateArray<ulong>(checked((int)(header.Length / sizeof(ulong))), pinned: true);
        byte* block = (byte*)Unsafe.AsPointer(ref memory[0]);
        *(TableHeader*)block = header;
        Column.Write(rows.First, keys, block + sizeof(TableHeader));
        Column.Write(rows.Second, values, block + header.ValuesOffset);
        if (rows.IsWide)
            Column.Write(rows.Third, third, block + header.ThirdOffset);
        if (header.DirectKeys != 0)
            WriteOffsets(rows.First, (int*)(block + header.DirectoryOffset));
        else if (header.HashSlots != 0)
            WriteHashTable(rows.First, (RowRange*)(block + header.DirectoryOffset), header.HashSlots);
        return new PairTable(memory);
    }

    private static TableHeader Measure(RowList rows)
    {
        ReadOnlySpan<ulong> keys = rows.First, values = rows.Second;
        var header = new TableHeader { Rows = rows.Count, DistinctPairs = rows.Count };
        for (int start = 0, end; start < keys.Length; start = end)
        {
            end = EndOfRun(keys, start);
            header.DistinctKeys++;
            header.SquaredRuns += (long)(end - start) * (end - start);
        }

        for (int row = 1; rows.IsWide && row < keys.Length; row++)
        {
            if (keys[row] == keys[row - 1] && values[row] == values[row - 1])
                header.DistinctPairs--;
        }

        return header;
    }

    private static void WriteOffsets(ReadOnlySpan<ulong> keys, int* offsets)
    {
        ulong nextKey = keys[0];
        for (int row = 0; row < keys.Length; row++)
        {
            for (; nextKey <= keys[row]; nextKey++)
                *offsets++ = row;
        }

        *offsets = keys.Length;
    }

    private static void WriteHashTable(ReadOnlySpan<ulong> keys, RowRange* slots, long slotCount)
    {
        for (int start = 0, end; start < keys.Length; start = end)
        {
            end = EndOfRun(keys, start);
            long slot = TableHeader.SlotOf(keys[start], slotCount);
            while (slots[slot].End != 0)
                slot = slot + 1 == slotCount ? 0 : slot + 1;
            slots[slot] = new RowRange(start, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfRun(ReadOnlySpan<ulong> keys, int start)
    {
        int end = start + 1;
        while (end < keys.Length && keys[end] == keys[start])
            end++;
        return end;
    }
}
