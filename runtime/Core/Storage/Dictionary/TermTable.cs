using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The terms of one run of a query: those of a snapshot's dictionary, and local ones that the run brought or computed.
/// Equal terms get equal ids. Several threads may use it at once.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TermTable
{
    // A thread keeps its scratch space unless a huge term has swollen it.
    private const int MaxKeptScratch = 1 << 16;

    [ThreadStatic]
    private static ByteBuffer? scratch;

    private TermHeap? locals;

    /// <summary>A table on an empty dictionary.</summary>
    internal TermTable()
        : this(TermDictionary.Empty)
    {
    }

    internal TermTable(TermDictionary dictionary) => Dictionary = dictionary;

    internal TermDictionary Dictionary { get; }

    /// <summary>Asked whenever a local term is added.</summary>
    internal IMemoryBudget? Budget { get; set; }

    /// <summary>Stored nodes have the numbers below this.</summary>
    internal int StoredNodeCount => Dictionary.NodeCount;

    /// <summary>False if the dictionary is known to hold no triple term, so that its nodes need no look-up to be told from one.</summary>
    internal bool MayStoreTriples { get; init; } = true;

    /// <summary>The memory that local terms take.</summary>
    internal long LocalBytes => locals?.Bytes ?? 0;

    internal static bool IsLocal(TermId id) => !id.IsInline && (id.Bits & TermId.LocalBit) != 0;

    /// <summary>The id of a term; unbound for null.</summary>
    internal TermId Intern(Term? term)
    {
        if (term is TripleTerm triple)
            return InternTriple(Intern(triple.Subject), Intern(triple.Predicate), Intern(triple.Object));
        ByteBuffer buffer = scratch ??= new ByteBuffer();
        buffer.Clear();
        TermId id = Intern(Utf8Term.From(term, buffer));
        if (buffer.Length > MaxKeptScratch)
            scratch = null;
        return id;
    }

    /// <summary>The id of a term; unbound for no term and for an illegal triple.</summary>
    internal TermId Intern(scoped in Utf8Term term)
    {
        if (term.IsNone)
            return default;
        if (term.Kind != TermKind.Triple)
            return InlineLiterals.TryEncode(term, out TermId inline) ? inline : InternRecord(term);
        term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
        return InternTriple(Intern(subject), Intern(predicate), Intern(@object));
    }

    /// <summary>The id of a triple term; unbound if a part is unbound or illegal, or if it would nest too deep.</summary>
    internal TermId InternTriple(TermId subject, TermId predicate, TermId @object)
    {
        if (!IsTriple(subject, predicate, @object))
            return default;
        int depth = 1 + Math.Max(DepthOf(subject), DepthOf(@object));
        if (depth > TripleTerm.MaxDepth)
            return default;
        var record = new TripleRecord(subject, predicate, @object, (ushort)depth);
        return InternRecord(TripleRecord.AsTerm(in record));
    }

    /// <summary>Whether the three are bound, and each is legal in its place.</summary>
    internal bool IsTriple(TermId subject, TermId predicate, TermId @object) =>
        subject.Tag == IdTag.Node && KindOf(predicate) == TermKind.Iri && @object.IsBound;

    /// <summary>Adds the id to the set if it is a triple term, and likewise the terms inside it.</summary>
    internal void CollectTripleTerms(TermId id, HashSet<TermId> triples)
    {
        if (!TrySplitTriple(id, out TermId subject, out _, out TermId @object) || !triples.Add(id))
            return;
        CollectTripleTerms(subject, triples);
        CollectTripleTerms(@object, triples);
    }

    /// <summary>Takes a triple term apart. Any other id gives false and unbound parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TrySplitTriple(TermId id, out TermId subject, out TermId predicate, out TermId @object)
    {
        if (id.Tag == IdTag.Node)
        {
            ref byte record = ref Record(id);
            if ((TermKind)record == TermKind.Triple)
            {
                (subject, predicate, @object, _) = TripleRecord.Of(TermRecord.Read(ref record));
                return true;
            }
        }

        subject = predicate = @object = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TermKind KindOf(TermId id) => id.Tag is IdTag.Node or IdTag.Literal ? (TermKind)Record(id) : InlineLiterals.KindOf(id);

    /// <summary>
    /// The term of an id whose tag is <see cref="IdTag.Node"/> or <see cref="IdTag.Literal"/>, valid for the whole run.
    /// Of a triple term only the kind is of use.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Utf8Term Stored(TermId id) => TermRecord.Read(ref Record(id));

    /// <summary>
    /// Brings the records of these ids into the cache. In a loop this short, their cache misses overlap.
    /// The result means nothing, and only keeps the reads from being optimised away.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int Prefetch(ReadOnlySpan<TermId> ids)
    {
        int sum = 0;
        foreach (TermId id in ids)
            sum += id.Tag is IdTag.Node or IdTag.Literal ? TermRecord.Touch(ref Record(id)) : 0;
        return sum;
    }

    /// <summary>The term of any id. Inline literals and triple terms are appended to <paramref name="buffer"/>.</summary>
    internal Utf8Term View(TermId id, ByteBuffer buffer)
    {
        if (id.IsInline)
            return InlineLiterals.View(id, buffer);
        if (!id.IsBound)
            return default;
        Utf8Term stored = Stored(id);
        if (stored.Kind != TermKind.Triple)
            return stored;
        TripleRecord triple = TripleRecord.Of(stored);
        return Utf8Term.Triple(View(triple.Subject, buffer), View(triple.Predicate, buffer), View(triple.Object, buffer), buffer);
    }

    /// <summary>The term of any id, as an object that outlives the run; null for unbound.</summary>
    internal Term? Decode(TermId id)
    {
        if (id.IsInline)
            return InlineLiterals.ToTerm(id);
        if (!id.IsBound)
            return null;
        Utf8Term stored = Stored(id);
        if (stored.Kind != TermKind.Triple)
            return stored.ToTerm();
        TripleRecord triple = TripleRecord.Of(stored);
        return new TripleTerm(Decode(triple.Subject)!, (Iri)Decode(triple.Predicate)!, Decode(triple.Object)!);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte Record(TermId id) =>
        ref (id.Bits & TermId.LocalBit) == 0 ? ref Dictionary.Record(id) : ref locals!.Record(id.IsLiteral, (int)id.Bits);

    private int DepthOf(TermId id) => id.Tag == IdTag.Node ? TripleRecord.DepthOf(Stored(id)) : 0;

    private TermId InternRecord(scoped in Utf8Term term)
    {
        uint hash = TermRecord.Hash(term);
        TermId stored = Dictionary.Find(term, hash);
        if (stored.IsBound)
            return stored;

        TermHeap heap = locals ?? LazyInitializer.EnsureInitialized(ref locals, static () => new TermHeap());
        int number = heap.Find(term, hash);
        if (number < 0)
        {
            lock (heap)
            {
                number = heap.Find(term, hash);
                if (number < 0)
                    number = heap.Add(term, hash);
            }

            Budget?.Charge(0);
        }

        return new(term.IsLiteral ? IdTag.Literal : IdTag.Node, TermId.LocalBit | (uint)number);
    }
}
