using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>Copies terms from one dictionary to another, and translates their ids.</summary>
internal sealed class TermMapping(TermDictionary source, DictionaryWriter target)
{
    // The new number of each term, plus one.
    private readonly int[] nodes = new int[source.NodeCount];
    private readonly int[] literals = new int[source.LiteralCount];

    /// <summary>The new id of a term that was copied. Inline and unbound ids stay as they are.</summary>
    public TermId this[TermId id]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => id.Tag is IdTag.Node or IdTag.Literal
            ? TermId.Numbered(id.IsLiteral, (id.IsLiteral ? literals : nodes)[(int)id.Bits] - 1)
            : id;
    }

    public void Translate(Span<ulong> ids)
    {
        foreach (ref ulong id in ids)
            id = this[new TermId(id)].Bits;
    }

    /// <summary>Copies the nodes or the literals with these numbers.</summary>
    public void Copy(bool literal, int start, int end, CancellationToken cancellationToken)
    {
        Span<uint> hashes = stackalloc uint[DictionaryWriter.PrefetchCount];
        for (int count; start < end; start += count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            count = Math.Min(end - start, hashes.Length);
            for (int i = 0; i < count; i++)
                hashes[i] = TermRecord.Hash(TermRecord.Read(ref source.Record(TermId.Numbered(literal, start + i))));
            target.Prefetch(hashes[..count]);
            for (int i = 0; i < count; i++)
                Copy(TermId.Numbered(literal, start + i), hashes[i]);
        }
    }

    /// <summary>Copies a term. The parts of a triple term must have been copied before it.</summary>
    public void Copy(TermId id) => Copy(id, TermRecord.Hash(TermRecord.Read(ref source.Record(id))));

    private void Copy(TermId id, uint hash)
    {
        scoped Utf8Term term = TermRecord.Read(ref source.Record(id));
        TripleRecord triple;
        if (term.Kind == TermKind.Triple)
        {
            triple = TripleRecord.Of(term);
            triple = new TripleRecord(this[triple.Subject], this[triple.Predicate], this[triple.Object], triple.Depth);
            term = TripleRecord.AsTerm(in triple);
            hash = TermRecord.Hash(term);
        }

        (id.IsLiteral ? literals : nodes)[(int)id.Bits] = (int)target.IdOfRecord(term, hash).Bits + 1;
    }
}
