using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// The terms of one snapshot, numbered in order of first appearance. Successive snapshots share one heap, and each sees only as much of
/// it as was there when it was made.
/// </summary>
internal sealed class TermDictionary(TermHeap heap)
{
    private readonly TermHeap.Mark end = heap.End;

    /// <summary>A dictionary that nothing is ever added to.</summary>
    public static TermDictionary Empty { get; } = new(new TermHeap());

    public int NodeCount => end.Nodes;

    public int LiteralCount => end.Literals;

    /// <summary>The term of an id that is neither inline nor local. A triple term's text is a <see cref="TripleRecord"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Record(TermId id) => ref heap.Record(id.IsLiteral, (int)id.Bits);

    /// <summary>The id of a term that is not inline, or the unbound id.</summary>
    public TermId Find(scoped in Utf8Term term, uint hash)
    {
        int number = heap.Find(term, hash, term.IsLiteral ? end.Literals : end.Nodes);
        return number < 0 ? default : new(term.IsLiteral ? IdTag.Literal : IdTag.Node, (ulong)number);
    }
}
