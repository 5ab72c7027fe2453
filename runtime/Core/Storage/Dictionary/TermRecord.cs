using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// A term as the dictionary keeps it, in memory and on disk: its kind in a byte, the 32-bit length of its text, the text, and for
/// the two kinds that have a suffix, its 32-bit length and the suffix. The text of a triple term is a <see cref="TripleRecord"/>.
/// </summary>
internal static class TermRecord
{
    private const int HeaderLength = 1 + sizeof(int);

    public static int Length(scoped in Utf8Term term) =>
        checked(HeaderLength + term.Text.Length + (HasSuffix(term.Kind) ? sizeof(int) + term.Suffix.Length : 0));

    public static void Write(scoped in Utf8Term term, Span<byte> record)
    {
        record[0] = (byte)term.Kind;
        MemoryMarshal.Write(record[1..], term.Text.Length);
        term.Text.CopyTo(record[HeaderLength..]);
        if (!HasSuffix(term.Kind))
            return;
        record = record[(HeaderLength + term.Text.Length)..];
        MemoryMarshal.Write(record, term.Suffix.Length);
        term.Suffix.CopyTo(record[sizeof(int)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Utf8Term Read(ref byte record)
    {
        var kind = (TermKind)record;
        ReadOnlySpan<byte> text = ReadCounted(ref Unsafe.Add(ref record, 1));
        return new(kind, text, HasSuffix(kind) ? ReadCounted(ref Unsafe.Add(ref record, HeaderLength + text.Length)) : default);
    }

    /// <summary>Reads both ends of a record's text, which brings most records into the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Touch(ref byte record) =>
        Unsafe.Add(ref record, HeaderLength - 1 + ReadCounted(ref Unsafe.Add(ref record, 1)).Length);

    /// <summary>All bytes of a record.</summary>
    public static ReadOnlySpan<byte> Bytes(ref byte record) => MemoryMarshal.CreateReadOnlySpan(ref record, Length(Read(ref record)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Matches(ref byte record, scoped in Utf8Term term)
    {
        Utf8Term stored = Read(ref record);
        return stored.Kind == term.Kind
            && stored.Text.SequenceEqual(term.Text)
            && (!HasSuffix(term.Kind) || SuffixesMatch(term.Kind, stored.Suffix, term.Suffix));
    }

    /// <summary>A hash that ignores the case of language tags. Hash tables are stored, so it is part of the store's format.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Hash(scoped in Utf8Term term)
    {
        ulong hash = HashBytes(term.Text, (ulong)term.Kind);
        return (uint)(HasSuffix(term.Kind) ? HashSuffix(term.Suffix, hash) : hash);
    }

    private static bool HasSuffix(TermKind kind) => kind is TermKind.LangString or TermKind.OtherLiteral;

    private static bool SuffixesMatch(TermKind kind, ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        left.SequenceEqual(right) || (kind == TermKind.LangString && Ascii.EqualsIgnoreCase(left, right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> ReadCounted(ref byte length) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref length, sizeof(int)), Unsafe.ReadUnaligned<int>(ref length));

    // Sixteen bytes per multiplication. The last two words may overlap what came before, so that no loop over single bytes is needed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HashBytes(ReadOnlySpan<byte> bytes, ulong seed)
    {
        ref byte start = ref MemoryMarshal.GetReference(bytes);
        int length = bytes.Length;
        ulong hash = (seed << 32) + (ulong)length;
        ulong first, last;
        if (length >= 8)
        {
            for (int i = 0; i + 16 < length; i += 16)
                hash = Mix(Word(ref start, i), Word(ref start, i + 8), hash);
            (first, last) = (Word(ref start, Math.Max(0, length - 16)), Word(ref start, length - 8));
        }
        else if (length >= 4)
        {
            (first, last) = (Unsafe.ReadUnaligned<uint>(ref start), Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, length - 4)));
        }
        else
        {
            (first, last) = length == 0 ? (0UL, 0UL) : ((ulong)((bytes[0] << 8) | bytes[length / 2]), bytes[length - 1]);
        }

        return Mix(Mix(first, last, hash), 0, hash);
    }

    // Setting bit 5 folds the case of letters. Other bytes that it folds together only collide.
    private static ulong HashSuffix(ReadOnlySpan<byte> suffix, ulong hash)
    {
        foreach (byte next in suffix)
            hash = (hash * 31) + (uint)(next | 0x20);
        return Mix(hash, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Word(ref byte start, int offset) => Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref start, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong first, ulong second, ulong state) =>
        Math.BigMul(first ^ 0x9E3779B97F4A7C15, second ^ state ^ 0xD6E8FEB86659FD93, out ulong low) ^ low;
}
