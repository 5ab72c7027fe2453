using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace QueryCompiler.Storage;

/// <summary>Reads four rows of a column at once. Past the column's last row, the lanes hold anything.</summary>
internal readonly unsafe struct ColumnLanes
{
    public const int Count = 4;

    private readonly byte* first;
    private readonly nuint width;

    // The shuffle that starts each of two 64-bit lanes with one packed value.
    private readonly Vector128<byte> spread;
    private readonly Vector256<ulong> mask;
    private readonly Vector256<ulong> addend;

    /// <summary>Prepares to read each id less <paramref name="origin"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ColumnLanes(Column column, ulong origin)
    {
        const ulong EachByte = 0x0101010101010101, ByteNumbers = 0x0706050403020100;
        first = column.AddressOf(0);
        width = column.Width;
        spread = Vector128.Create(ByteNumbers, ByteNumbers + (width * EachByte)).AsByte();
        mask = Vector256.Create(column.Mask);
        addend = Vector256.Create(column.Min - origin);
    }

    public Vector256<ulong> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            byte* values = first + ((uint)row * width);
            Vector128<byte> lower = Vector128.ShuffleNative(Vector128.Load(values), spread);
            Vector128<byte> upper = Vector128.ShuffleNative(Vector128.Load(values + (2 * width)), spread);
            return (Vector256.Create(lower, upper).AsUInt64() & mask) + addend;
        }
    }
}
