using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// Terms in memory: records appended to blocks, a list of their addresses for each of the two numberings, and a hash table.
/// One thread appends while any number read without locks. That is safe because an array is replaced only by a longer copy, a term's
/// hash entry is written last, and a reader says how many terms it may see.
/// </summary>
internal sealed class TermHeap
{
    // Blocks double from the first size to the last: a query that computes three terms pays little, and a large store wastes little.
    private const int FirstBlockLength = 256;
    private const int LastBlockLength = 1 << 20;

    // A record often reaches into a second cache line, which a read this far in fetches.
    private const int TypicalRecordLength = 40;

    private byte[][] blocks = [];
    private int blockCount;
    private int usedOfLastBlock;
    private long blockBytes;
    private long recordBytes;

    // An address is a block's index in the high half and an offset in the low.
    private long[] nodes = [];
    private long[] literals = [];
    private ulong[] slots = new ulong[TermSlot.TableLength(0)];
    private int rehashes;

    public int NodeCount { get; private set; }

    public int LiteralCount { get; private set; }

    public long Bytes => blockBytes + (sizeof(long) * ((long)nodes.Length + literals.Length + slots.Length));

    /// <summary>The present state, for <see cref="CutBack"/>.</summary>
    public Mark End => new(NodeCount, LiteralCount, recordBytes, blockCount, usedOfLastBlock, rehashes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Record(bool literal, int number)
    {
        long address = (literal ? literals : nodes)[number];
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(blocks[(int)(address >> 32)]), (uint)address);
    }

    /// <summary>The term's number if it is below <paramref name="limit"/>, or else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(scoped in Utf8Term term, uint hash, int limit = int.MaxValue)
    {
        ulong[] table = Volatile.Read(ref slots);
        int mask = table.Length - 1;
        for (int place = (int)hash & mask; ; place = (place + 1) & mask)
        {
            ulong slot = Volatile.Read(ref table[place]);
            if (slot == 0)
                return -1;
            if (TermSlot.MayHold(slot, term, hash) && TermSlot.Number(slot) < limit
                && TermRecord.Matches(ref Record(term.IsLiteral, TermSlot.Number(slot)), term))
            {
                return TermSlot.Number(slot);
            }
        }
    }

    /// <summary>
    /// Brings into the cache what looking up these hashes will read. A lookup is three cache misses, each waiting for the one before;
    /// taken in three passes over many terms, they overlap. The result means nothing, and only keeps the reads from being optimised away.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(ReadOnlySpan<uint> hashes)
    {
        Span<ulong> found = stackalloc ulong[hashes.Length];
        for (int i = 0; i < hashes.Length; i++)
            found[i] = slots[(int)hashes[i] & (slots.Length - 1)];
        int count = 0, sum = 0;
        for (int i = 0; i < hashes.Length; i++)
        {
            if (found[i] != 0 && TermSlot.Hash(found[i]) == hashes[i])
                found[count++] = (ulong)(TermSlot.IsLiteral(found[i]) ? literals : nodes)[TermSlot.Number(found[i])];
        }

        foreach (ulong address in found[..count])
        {
            byte[] block = blocks[(int)(address >> 32)];
            sum += block[(int)address] + block[Math.Min((int)address + TypicalRecordLength, block.Length - 1)];
        }

        return sum;
    }

    /// <summary>Appends a term that is not here yet, and returns its number.</summary>
    public int Add(scoped in Utf8Term term, uint hash)
    {
        Reserve(NodeCount + LiteralCount + 1);
        long address = Append(term);
        ref long[] addresses = ref term.IsLiteral ? ref literals : ref nodes;
        int number = term.IsLiteral ? LiteralCount : NodeCount;
        if (number == addresses.Length)
            Lengthen(ref addresses);
        addresses[number] = address;
        _ = term.IsLiteral ? LiteralCount++ : NodeCount++;
        TermSlot.Insert(slots, TermSlot.Of(hash, term.IsLiteral, number));
        return number;
    }

    /// <summary>Makes the hash table large enough for so many terms in all.</summary>
    public void Reserve(int terms)
    {
        if (TermSlot.IsCrowded(terms, slots.Length))
            Rehash(TermSlot.TableLength(terms));
    }

    /// <summary>Forgets the terms added since the mark. Readers of earlier terms are not disturbed.</summary>
    public void CutBack(Mark mark)
    {
        if (mark.Rehashes == rehashes)
            ClearSlotsSince(mark);
        (NodeCount, LiteralCount) = (mark.Nodes, mark.Literals);
        if (mark.Rehashes != rehashes)
            Rehash(TermSlot.TableLength(NodeCount + LiteralCount));

        for (; blockCount > mark.Blocks; blockCount--)
        {
            blockBytes -= blocks[blockCount - 1].Length;
            blocks[blockCount - 1] = [];
        }

        (usedOfLastBlock, recordBytes) = (mark.UsedOfLastBlock, mark.RecordBytes);
    }

    private static void Lengthen<T>(ref T[] array)
    {
        var longer = new T[Math.Max(4, array.Length + (array.Length / 2))];
        array.CopyTo(longer, 0);
        Volatile.Write(ref array, longer);
    }

    private long Append(scoped in Utf8Term term)
    {
        int length = TermRecord.Length(term);
        if (blockCount == 0 || length > blocks[blockCount - 1].Length - usedOfLastBlock)
        {
            if (blockCount == blocks.Length)
                Lengthen(ref blocks);
            int blockLength = Math.Max(length, (int)Math.Clamp(blockBytes, FirstBlockLength, LastBlockLength));
            blocks[blockCount] = GC.AllocateUninitializedArray<byte>(blockLength);
            (blockCount, usedOfLastBlock, blockBytes) = (blockCount + 1, 0, blockBytes + blockLength);
        }

        TermRecord.Write(term, blocks[blockCount - 1].AsSpan(usedOfLastBlock, length));
        usedOfLastBlock += length;
        recordBytes += length;
        return ((long)(blockCount - 1) << 32) | (uint)(usedOfLastBlock - length);
    }

    private void Rehash(int length)
    {
        var table = new ulong[length];
        foreach (ulong slot in slots)
        {
            if (slot != 0 && TermSlot.Number(slot) < (TermSlot.IsLiteral(slot) ? LiteralCount : NodeCount))
                TermSlot.Insert(table, slot);
        }

        Volatile.Write(ref slots, table);
        rehashes++;
    }

    // With no rehash since the mark, the newer entries sit in places that were free then, so no older term's probe passes through them.
    private void ClearSlotsSince(Mark mark)
    {
        for (int number = mark.Nodes; number < NodeCount; number++)
            ClearSlot(literal: false, number);
        for (int number = mark.Literals; number < LiteralCount; number++)
            ClearSlot(literal: true, number);
    }

    private void ClearSlot(bool literal, int number)
    {
        uint hash = TermRecord.Hash(TermRecord.Read(ref Record(literal, number)));
        int place = (int)hash & (slots.Length - 1);
        while (slots[place] != TermSlot.Of(hash, literal, number))
            place = (place + 1) & (slots.Length - 1);
        Volatile.Write(ref slots[place], 0);
    }

    /// <summary>How far a heap was filled at some moment.</summary>
    internal readonly record struct Mark(int Nodes, int Literals, long RecordBytes, int Blocks, int UsedOfLastBlock, int Rehashes);
}
