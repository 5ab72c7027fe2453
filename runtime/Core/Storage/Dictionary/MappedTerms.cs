using System.Runtime.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// A dictionary in a file: the records of the nodes and then of the literals, the 64-bit offset of each record and of their end, and a
/// hash table of <see cref="TermSlot"/>s. Nothing is read before it is needed.
/// </summary>
internal sealed unsafe class MappedTerms(byte* file, MappedTerms.Header header, ICheckedMemory memory)
{
    // Terms are verified in groups, with a flag for each. Larger groups make the first lookup slower; smaller ones make opening slower.
    private const int GroupBits = 7;

    private readonly long* offsets = (long*)(file + header.OffsetsOffset);
    private readonly ulong* slots = (ulong*)(file + header.SlotsOffset);
    private readonly ulong[] verifiedGroups = new ulong[(((long)header.Nodes + header.Literals) >> (GroupBits + 6)) + 1];

    public int NodeCount => header.Nodes;

    public int LiteralCount => header.Literals;

    public long RecordBytes => header.RecordBytes;

    public long Bytes => RecordBytes + (sizeof(long) * (header.SlotCount + header.Nodes + header.Literals));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Record(bool literal, int number)
    {
        int index = literal ? header.Nodes + number : number;
        if ((verifiedGroups[index >> (GroupBits + 6)] & (1UL << (index >> GroupBits))) == 0)
            VerifyGroup(index >> GroupBits);
        return ref file[offsets[index]];
    }

    /// <summary>The term's number, or -1.</summary>
    public int Find(scoped in Utf8Term term, uint hash)
    {
        long mask = header.SlotCount - 1;
        for (long place = hash & mask; ; place = (place + 1) & mask)
        {
            memory.Verify((byte*)(slots + place), sizeof(ulong));
            ulong slot = slots[place];
            if (slot == 0)
                return -1;
            if (TermSlot.MayHold(slot, term, hash) && TermRecord.Matches(ref Record(term.IsLiteral, TermSlot.Number(slot)), term))
                return TermSlot.Number(slot);
        }
    }

    private void VerifyGroup(int group)
    {
        int first = group << GroupBits, end = Math.Min(first + (1 << GroupBits), header.Nodes + header.Literals);
        memory.Verify((byte*)(offsets + first), (end - first + 1) * sizeof(long));
        memory.Verify(file + offsets[first], offsets[end] - offsets[first]);
        Interlocked.Or(ref verifiedGroups[group >> 6], 1UL << group);
    }

    /// <summary>Where the parts lie, in bytes from the start of the file. The layout is part of the store's format.</summary>
    internal readonly record struct Header(int Nodes, int Literals, long RecordBytes, long OffsetsOffset, long SlotsOffset, long SlotCount);
}
