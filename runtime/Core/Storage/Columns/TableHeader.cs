namespace QueryCompiler.Storage;

/// <summary>
/// The start of a table's block, which goes on with the key column, the value column, a third column if it has one, and the directory.
/// Offsets count bytes from the start of the block. The layout is part of the store's format.
/// </summary>
internal struct TableHeader
{
    public long Length;
    public long ValuesOffset;

    /// <summary>Equal to <see cref="ValuesOffset"/> in a table of two columns.</summary>
    public long ThirdOffset;
    public long DirectoryOffset;

    /// <summary>The sum over all keys of the square of their number of rows, which tells the planner how skewed they are.</summary>
    public long SquaredRuns;
    public int Rows;
    public int DistinctKeys;

    /// <summary>The number of distinct pairs of key and value. Only a third column can make it lower than <see cref="Rows"/>.</summary>
    public int DistinctPairs;

    /// <summary>
    /// If not 0, the directory is a 32-bit first row for each of so many keys from the lowest on, and then the number of rows.
    /// </summary>
    public int DirectKeys;

    /// <summary>
    /// If not 0, the directory is a hash table of so many <see cref="RowRange"/>s, probed linearly from <see cref="SlotOf"/>.
    /// A table with neither kind of directory is searched.
    /// </summary>
    public long HashSlots;

    public static long SlotOf(ulong key, long slots) => (long)((((key * 0x9E3779B97F4A7C15) >> 32) * (ulong)slots) >> 32);
}
