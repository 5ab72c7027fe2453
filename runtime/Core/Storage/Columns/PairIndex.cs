using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The triples of one predicate in one graph, as pairs keyed by subject or by object. An index belongs to one thread and one place in
/// a query: a run that it returned is valid until its next <see cref="Find"/> or <see cref="Contains"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class PairIndex
{
    // A direct directory: the rows of key k are offsets[k - firstKey] up to the next offset. With no keys, every probe goes to Search.
    private ulong firstKey;
    private ulong directKeys;
    private int* offsets;
    private Column values;

    private protected PairIndex()
    {
    }

    /// <summary>The values of a key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run Find(TermId key)
    {
        ulong slot = key.Bits - firstKey;
        if (slot < directKeys)
        {
            int* offset = offsets + slot;
            return new Run(values, offset[0], offset[1]);
        }

        return Search(key);
    }

    /// <summary>Whether the pair is there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(TermId key, TermId value) => Find(key).Contains(value);

    /// <summary>All pairs. Probes do not disturb them.</summary>
    public abstract Pairs Scan();

    /// <summary>Finds a key that the direct directory does not cover.</summary>
    private protected abstract Run Search(TermId key);

    /// <summary>Sets up a direct directory, which is not used before <see cref="OpenDirectory"/>.</summary>
    private protected void PlaceDirectory(ulong first, int* rowOffsets, Column valueColumn)
    {
        firstKey = first;
        offsets = rowOffsets;
        values = valueColumn;
    }

    private protected void OpenDirectory(ulong keys) => Volatile.Write(ref directKeys, keys);

    private protected void CloseDirectory() => directKeys = 0;

    /// <summary>Lets probes go straight to a table that holds the same pairs as this index.</summary>
    private protected PairTable ShareDirectory(PairTable table)
    {
        PairIndex other = table;
        PlaceDirectory(other.firstKey, other.offsets, other.values);
        directKeys = other.directKeys;
        return table;
    }
}
