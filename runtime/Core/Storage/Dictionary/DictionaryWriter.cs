using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>Adds terms to a dictionary, for one thread. Readers of that dictionary do not see them.</summary>
internal sealed class DictionaryWriter(TermDictionary start)
{
    /// <summary>How many lookups are worth prefetching together: about as many cache misses as a processor can have under way.</summary>
    public const int PrefetchCount = 32;

    private readonly TermHeap heap = start.Heap;

    /// <summary>A writer on a dictionary of its own.</summary>
    public DictionaryWriter()
        : this(new TermDictionary(new TermHeap()))
    {
    }

    /// <summary>The present state, for <see cref="CutBack"/>.</summary>
    public TermHeap.Mark End => heap.End;

    /// <summary>The dictionary with all terms added so far.</summary>
    public TermDictionary ToDictionary() => start.Extended();

    /// <inheritdoc cref="TermHeap.Reserve"/>
    public void Reserve(int terms) => heap.Reserve(terms);

    /// <summary>Makes the next lookups of terms with these hashes quicker.</summary>
    public void Prefetch(ReadOnlySpan<uint> hashes) => heap.Prefetch(hashes);

    public void CutBack(TermHeap.Mark mark) => heap.CutBack(mark);

    public Utf8Term Stored(TermId id) => TermRecord.Read(ref start.Record(id));

    /// <summary>Whether a table's ids, other than local ones, mean the same here.</summary>
    public bool SharesIdsWith(TermTable terms) => terms.Dictionary.Heap == heap;

    /// <summary>The id of a term. It is unbound for no term, and for an unknown one unless <paramref name="add"/> is set.</summary>
    /// <exception cref="ArgumentException">A triple term is illegal.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermId IdOf(scoped in Utf8Term term, bool add = true) =>
        term.Kind >= TermKind.Boolean && InlineLiterals.TryEncode(term, out TermId inline) ? inline
        : term.Kind == TermKind.Triple ? IdOfTriple(term, add)
        : term.IsNone ? default
        : IdOfRecord(term, add);

    /// <summary>The id of a term in the form in which a dictionary keeps it, with the parts of a triple as this dictionary's ids.</summary>
    public TermId IdOfRecord(scoped in Utf8Term term, bool add = true) => IdOfRecord(term, TermRecord.Hash(term), add);

    /// <summary>The same for a term whose hash is known.</summary>
    public TermId IdOfRecord(scoped in Utf8Term term, uint hash, bool add = true)
    {
        TermId id = start.Find(term, hash, int.MaxValue);
        return id.IsBound || !add ? id : start.IdInHeap(term.IsLiteral, heap.Add(term, hash));
    }

    private TermId IdOfTriple(scoped in Utf8Term term, bool add)
    {
        term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
        if (subject.IsLiteral || subject.IsNone || predicate.Kind != TermKind.Iri || @object.IsNone)
            throw new ArgumentException("A triple term needs a subject that is not a literal, an IRI as its predicate, and an object.");
        (TermId subjectId, TermId predicateId, TermId objectId) = (IdOf(subject, add), IdOf(predicate, add), IdOf(@object, add));
        if (!subjectId.IsBound || !predicateId.IsBound || !objectId.IsBound)
            return default;
        int depth = 1 + Math.Max(DepthOf(subjectId), DepthOf(objectId));
        if (depth > TripleTerm.MaxDepth)
            throw new ArgumentException($"Triple terms nest more than {TripleTerm.MaxDepth} deep.");
        var record = new TripleRecord(subjectId, predicateId, objectId, (ushort)depth);
        return IdOfRecord(TripleRecord.AsTerm(in record), add);
    }

    private int DepthOf(TermId id) => id.Tag == IdTag.Node ? TripleRecord.DepthOf(Stored(id)) : 0;
}
