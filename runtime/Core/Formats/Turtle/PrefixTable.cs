using System.Runtime.CompilerServices;
using System.Text;

namespace QueryCompiler.Formats;

/// <summary>The prefixes that a document has declared, looked up by their UTF-8.</summary>
internal sealed class PrefixTable
{
    private readonly Dictionary<string, Entry> entries = [];

    // Spares nearly every lookup its decoding and hashing. More slots than documents have prefixes in frequent use.
    private readonly Entry?[] recent = new Entry?[256];

    public void Declare(ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> iri) =>
        recent[SlotOf(prefix)] = entries[Encoding.UTF8.GetString(prefix)] = new Entry(prefix.ToArray(), iri.ToArray());

    /// <summary>The IRI that a prefix stands for, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte[]? Find(ReadOnlySpan<byte> prefix)
    {
        ref Entry? entry = ref recent[SlotOf(prefix)];
        if (entry is null || !prefix.SequenceEqual(entry.Prefix))
            entry = FindDeclared(prefix);
        return entry?.Iri;
    }

    private Entry? FindDeclared(ReadOnlySpan<byte> prefix)
    {
        Span<char> name = prefix.Length <= 64 ? stackalloc char[64] : new char[prefix.Length];
        entries.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name[..Encoding.UTF8.GetChars(prefix, name)], out Entry? entry);
        return entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte SlotOf(ReadOnlySpan<byte> prefix)
    {
        int hash = 0;
        foreach (byte next in prefix)
            hash = (31 * hash) + next;
        return (byte)hash;
    }

    private sealed record Entry(byte[] Prefix, byte[] Iri);
}
