using System.Runtime.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>The bits of the ids in one row of a table. In a table of two columns the third is 0.</summary>
internal readonly record struct IdRow(ulong First, ulong Second, ulong Third = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(in IdRow other) =>
        First != other.First ? First < other.First : Second != other.Second ? Second < other.Second : Third < other.Third;
}
