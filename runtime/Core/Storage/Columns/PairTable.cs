using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// Sorted, distinct, immutable rows of two or three ids, with a directory from the first, the key, to its rows. The table is one block
/// (see <see cref="TableHeader"/>) in pinned memory or in a mapped file. It needs no scratch space, so all threads share it as an index.
/// </summary>
internal sealed unsafe class PairTable : PairIndex
{
    private readonly TableHeader* header;

    // A mapped table verifies only what a probe touches, until that has cost as much as verifying all of it.
    private ICheckedMemory? unverified;
    private long verifiedBytes;

    /// <summary>A table in an array on the pinned heap.</summary>
    public PairTable(ulong[] pinned)
        : this((byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(pinned)), owner: pinned)
    {
        OpenDirectory((ulong)header->DirectKeys);
    }

    private PairTable(byte* block, object owner)
    {
        Owner = owner;
        header = (TableHeader*)block;
        Keys = new Column(block + sizeof(TableHeader));
        Values = new Column(block + header->ValuesOffset);
        Third = new Column(block + header->ThirdOffset);
        PlaceDirectory(Keys.Min, (int*)Directory, Values);
    }

    public static PairTable Empty { get; } = PairTableBuilder.Build(new RowList(wide: false));

    public Column Keys { get; }

    public Column Values { get; }

    public Column Third { get; }

    public ref readonly TableHeader Header => ref *header;

    public int Count => header->Rows;

    /// <summary>Whether the first two columns are a table by themselves, with no pair repeated.</summary>
    public bool HasDistinctPairs => header->DistinctPairs == Count;

    /// <summary>Keeps the block in place for as long as the table is reachable.</summary>
    public object Owner { get; }

    public bool IsMapped => Owner is ICheckedMemory;

    private byte* Directory => (byte*)header + header->DirectoryOffset;

    /// <summary>A table in a mapped file.</summary>
    public static PairTable Map(byte* block, ICheckedMemory memory)
    {
        memory.Verify(block, sizeof(TableHeader) + Column.HeaderLength);
        return new PairTable(block, memory) { unverified = memory };
    }

    public override Pairs Scan() => new(Keys, Values, AllRows());

    /// <summary>All rows, ready to be read.</summary>
    public RowRange AllRows()
    {
        if (unverified is { } memory)
        {
            memory.Verify((byte*)header, header->Length);
            unverified = null;
            OpenDirectory((ulong)header->DirectKeys);
        }

        return new RowRange(0, Count);
    }

    /// <summary>The rows of a key, ready to be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowRange RowsOf(ulong key) => unverified is { } memory ? VerifiedRowsOf(key, memory) : Locate(key, null);

    /// <summary>The rows of a key and a value, ready to be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowRange RowsOf(ulong key, ulong value) => Values.EqualRange(RowsOf(key), value);

    public int CountOf(ulong key) => Locate(key, unverified).Count;

    /// <summary>The whole block, verified, to be copied to a file.</summary>
    public ReadOnlySpan<ulong> Words()
    {
        AllRows();
        return new ReadOnlySpan<ulong>(header, (int)(header->Length / sizeof(ulong)));
    }

    private protected override Run Search(TermId key) => new(Values, RowsOf(key.Bits));

    private void Verify(ICheckedMemory memory, long columnOffset, RowRange rows)
    {
        memory.Verify((byte*)header + columnOffset, Column.HeaderLength);
        var column = new Column((byte*)header + columnOffset);
        memory.Verify(column.AddressOf(rows.Start), column.AddressOf(rows.End) - column.AddressOf(rows.Start));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowRange Locate(ulong key, ICheckedMemory? memory)
    {
        if (key < Keys.Min || key > Keys.Max)
            return default;
        if (header->HashSlots != 0)
        {
            for (long slot = TableHeader.SlotOf(key, header->HashSlots); ; slot = slot + 1 == header->HashSlots ? 0 : slot + 1)
            {
                RowRange* rows = (RowRange*)Directory + slot;
                memory?.Verify((byte*)rows, sizeof(RowRange));
                if (rows->End == 0)
                    return default;
                memory?.Verify(Keys.AddressOf(rows->Start), sizeof(ulong));
                if (Keys[rows->Start] == key)
                    return *rows;
            }
        }

        if (header->DirectKeys != 0)
        {
            int* offset = (int*)Directory + (key - Keys.Min);
            memory?.Verify((byte*)offset, 2 * sizeof(int));
            return new RowRange(offset[0], offset[1]);
        }

        memory?.Verify((byte*)header, header->Length);
        return Keys.EqualRange(new RowRange(0, Count), key);
    }

    private RowRange VerifiedRowsOf(ulong key, ICheckedMemory memory)
    {
        RowRange rows = Locate(key, memory);
        verifiedBytes += ICheckedMemory.BlockLength + (long)rows.Count;
        if (verifiedBytes > header->Length)
        {
            AllRows();
            return rows;
        }

        Verify(memory, header->ValuesOffset, rows);
        Verify(memory, header->ThirdOffset, rows);
        return rows;
    }
}
