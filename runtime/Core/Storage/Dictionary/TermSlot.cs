using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// An entry of a dictionary's hash table: the term's 32-bit hash, then its number plus one in 31 bits, then whether it is a literal.
/// Zero is an empty entry. Tables are a power of two long and probe linearly from the hash's low bits.
/// </summary>
internal static class TermSlot
{
    public static ulong Of(uint hash, bool literal, int number) => ((ulong)hash << 32) | ((uint)(number + 1) << 1) | (literal ? 1U : 0U);

    public static uint Hash(ulong slot) => (uint)(slot >> 32);

    public static bool IsLiteral(ulong slot) => (slot & 1) != 0;

    public static int Number(ulong slot) => (int)((uint)slot >> 1) - 1;

    public static bool MayHold(ulong slot, scoped in Utf8Term term, uint hash) => Hash(slot) == hash && IsLiteral(slot) == term.IsLiteral;

    /// <summary>Puts the entry in the first free place, where a reader on another thread may find it at once.</summary>
    public static void Insert(ulong[] table, ulong slot)
    {
        int mask = table.Length - 1;
        int place = (int)Hash(slot) & mask;
        while (table[place] != 0)
            place = (place + 1) & mask;
        Volatile.Write(ref table[place], slot);
    }

    /// <summary>
    /// Whether a table is too full for short probes. Three quarters costs few cache misses, as eight entries share a line.
    /// </summary>
    public static bool IsCrowded(long terms, long tableLength) => terms * 4 > tableLength * 3;

    /// <summary>The length of the shortest table that so many terms do not crowd.</summary>
    public static int TableLength(int terms)
    {
        int length = 8;
        while (IsCrowded(terms, length))
            length = checked(length * 2);
        return length;
    }
}
