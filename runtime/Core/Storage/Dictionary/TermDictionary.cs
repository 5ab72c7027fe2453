using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// The terms of one snapshot, numbered in order of first appearance: those of its file, if it has one, and then those of a heap.
/// Successive snapshots share the heap, and each sees only as much of it as was there when it was made.
/// </summary>
internal sealed class TermDictionary(TermHeap heap, MappedTerms? mapped = null)
{
    private readonly TermHeap.Mark end = heap.End;
    private readonly int mappedNodes = mapped?.NodeCount ?? 0;
    private readonly int mappedLiterals = mapped?.LiteralCount ?? 0;

    /// <summary>A dictionary that nothing is ever added to.</summary>
    public static TermDictionary Empty { get; } = new(new TermHeap());

    public TermHeap Heap => heap;

    public int NodeCount => mappedNodes + end.Nodes;

    public int LiteralCount => mappedLiterals + end.Literals;

    /// <summary>The length of all records.</summary>
    public long RecordBytes => (mapped?.RecordBytes ?? 0) + end.RecordBytes;

    /// <summary>The length of the records, of the lists of their addresses and of the hash tables.</summary>
    public long Bytes => (mapped?.Bytes ?? 0) + heap.Bytes;

    /// <summary>The dictionary with all that its heap holds now.</summary>
    public TermDictionary Extended() => heap.End == end ? this : new(heap, mapped);

    /// <summary>The <see cref="TermRecord"/> of an id that is neither inline nor local.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Record(TermId id)
    {
        bool literal = id.IsLiteral;
        int inHeap = (int)id.Bits - (literal ? mappedLiterals : mappedNodes);
        return ref inHeap >= 0 ? ref heap.Record(literal, inHeap) : ref mapped!.Record(literal, (int)id.Bits);
    }

    /// <summary>The id of a term that is not inline, or the unbound id.</summary>
    public TermId Find(scoped in Utf8Term term, uint hash) => Find(term, hash, term.IsLiteral ? end.Literals : end.Nodes);

    /// <summary>Looks for a term in the file, and among so many of the heap's terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermId Find(scoped in Utf8Term term, uint hash, int heapLimit)
    {
        int number = mapped?.Find(term, hash) ?? -1;
        if (number >= 0)
            return TermId.Numbered(term.IsLiteral, number);
        number = heap.Find(term, hash, heapLimit);
        return number < 0 ? default : IdInHeap(term.IsLiteral, number);
    }

    public TermId IdInHeap(bool literal, int number) => TermId.Numbered(literal, number + (literal ? mappedLiterals : mappedNodes));
}
