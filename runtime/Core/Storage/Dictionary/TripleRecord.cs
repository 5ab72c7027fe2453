using System.Runtime.InteropServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>The text of a triple term in a dictionary: the ids of its parts, and how deep it nests, counted from 1.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct TripleRecord(TermId Subject, TermId Predicate, TermId Object, ushort Depth)
{
    /// <summary>The record of a triple term as a dictionary returned it.</summary>
    public static TripleRecord Of(scoped in Utf8Term stored) => MemoryMarshal.Read<TripleRecord>(stored.Text);

    /// <summary>How deep a term from a dictionary nests: 0 unless it is a triple term.</summary>
    public static int DepthOf(scoped in Utf8Term stored) => stored.Kind == TermKind.Triple ? Of(stored).Depth : 0;

    /// <summary>The record as a key for a dictionary.</summary>
    public static Utf8Term AsTerm(ref readonly TripleRecord record) =>
        new(TermKind.Triple, MemoryMarshal.AsBytes(new ReadOnlySpan<TripleRecord>(in record)));
}
