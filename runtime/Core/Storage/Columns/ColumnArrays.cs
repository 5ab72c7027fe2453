using System.Runtime.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>The two or three arrays, of one length, that hold the rows of a <see cref="RowList"/>.</summary>
internal readonly record struct ColumnArrays(ulong[] First, ulong[] Second, ulong[]? Third)
{
    public IdRow this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(First[row], Second[row], Third is null ? 0 : Third[row]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            First[row] = value.First;
            Second[row] = value.Second;
            Third?[row] = value.Third;
        }
    }

    public static ColumnArrays Allocate(bool wide, int rows) => new(Allocate(rows), Allocate(rows), wide ? Allocate(rows) : null);

    public ulong[] Column(int index) => index == 0 ? First : index == 1 ? Second : Third!;

    private static ulong[] Allocate(int rows) => rows == 0 ? [] : GC.AllocateUninitializedArray<ulong>(rows);
}
