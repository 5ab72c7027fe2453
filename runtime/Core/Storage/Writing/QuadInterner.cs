using System.Runtime.InteropServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>Turns statements that are to be added into ids, and puts them in a batch.</summary>
/// <param name="terms">The dictionary that takes their terms.</param>
/// <param name="assertQuoted">Whether each quoted triple is also added, to the graph of the statement that quotes it.</param>
internal sealed class QuadInterner(DictionaryWriter terms, bool assertQuoted)
{
    // Objects are scattered over the dictionary, unlike the other parts. So their statements wait here, to be looked up together.
    private readonly Waiting[] waiting = new Waiting[DictionaryWriter.PrefetchCount];
    private readonly uint[] waitingHashes = new uint[DictionaryWriter.PrefetchCount];
    private readonly ByteBuffer waitingObjects = new();
    private int waitingCount;

    // A document has few predicates, and they differ mostly at the end. Each place holds the last one whose end led there.
    private readonly TermId[] lastPredicates = new TermId[64];
    private TermId lastSubject;
    private TermId lastGraph;

    /// <summary>Adds a statement, to <paramref name="otherwise"/> if it names no graph. It may wait for <see cref="Complete"/>.</summary>
    /// <exception cref="ArgumentException">A part is missing or illegal in its place.</exception>
    public void Add(
        QuadBatch batch,
        scoped in Utf8Term subject,
        scoped in Utf8Term predicate,
        scoped in Utf8Term @object,
        scoped in Utf8Term graph,
        TermId otherwise = default)
    {
        if (subject.IsNone || subject.IsLiteral || predicate.Kind != TermKind.Iri || @object.IsNone || graph.Kind > TermKind.BlankNode)
            throw Illegal(subject, predicate, @object, graph);
        TermId graphId = graph.IsNone ? otherwise : Repeated(graph, ref lastGraph);
        TermId subjectId = Repeated(subject, ref lastSubject);
        TermId predicateId = Repeated(predicate, ref lastPredicates[PlaceOf(predicate.Text)]);
        if (@object.Kind is TermKind.Triple or > TermKind.String)
        {
            Add(batch, subjectId, predicateId, terms.IdOf(@object), graphId);
            return;
        }

        waiting[waitingCount] = new Waiting(subjectId, predicateId, graphId, waitingObjects.Length);
        waitingHashes[waitingCount] = TermRecord.Hash(@object);
        TermRecord.Write(@object, waitingObjects.Extend(TermRecord.Length(@object)));
        if (++waitingCount == waiting.Length)
            Complete(batch);
    }

    /// <summary>Adds the statements that are waiting.</summary>
    public void Complete(QuadBatch batch)
    {
        terms.Prefetch(waitingHashes.AsSpan(0, waitingCount));
        ReadOnlySpan<byte> objects = waitingObjects.From(0);
        for (int i = 0; i < waitingCount; i++)
        {
            ref readonly Waiting statement = ref waiting[i];
            Utf8Term @object = TermRecord.Read(ref MemoryMarshal.GetReference(objects[statement.ObjectOffset..]));
            Add(batch, statement.Subject, statement.Predicate, terms.IdOfRecord(@object, waitingHashes[i]), statement.Graph);
        }
        DropWaiting();
    }

    public void Add(QuadBatch batch, TermId subject, TermId predicate, TermId @object, TermId graph)
    {
        batch.Add(subject, predicate, @object, graph);
        if (!assertQuoted)
            return;
        Assert(batch, subject, graph);
        Assert(batch, @object, graph);
    }

    /// <summary>Must be called when terms were taken back from the dictionary.</summary>
    public void Forget()
    {
        lastSubject = lastGraph = default;
        Array.Clear(lastPredicates);
        DropWaiting();
    }

    private static ArgumentException Illegal(in Utf8Term subject, in Utf8Term predicate, in Utf8Term @object, in Utf8Term graph) =>
        new($"This is not a legal statement: {subject.ToTerm()} {predicate.ToTerm()} {@object.ToTerm()} {graph.ToTerm()}");

    private static int PlaceOf(ReadOnlySpan<byte> predicate) =>
        predicate.Length < sizeof(uint) ? 0 : (int)((MemoryMarshal.Read<uint>(predicate[^sizeof(uint)..]) * 0x9E3779B1) >> 26);

    // Most statements have the subject and the graph of the one before, and comparing is cheaper than looking up.
    private TermId Repeated(scoped in Utf8Term term, ref TermId last)
    {
        if (last.IsBound && term.Kind != TermKind.Triple)
        {
            Utf8Term previous = terms.Stored(last);
            if (previous.Kind == term.Kind && previous.Text.SequenceEqual(term.Text))
                return last;
        }

        return last = terms.IdOf(term);
    }

    private void DropWaiting()
    {
        waitingCount = 0;
        waitingObjects.Clear();
    }

    private void Assert(QuadBatch batch, TermId id, TermId graph)
    {
        if (id.Tag != IdTag.Node || terms.Stored(id) is not { Kind: TermKind.Triple } stored)
            return;
        TripleRecord triple = TripleRecord.Of(stored);
        Add(batch, triple.Subject, triple.Predicate, triple.Object, graph);
    }

    private readonly record struct Waiting(TermId Subject, TermId Predicate, TermId Graph, int ObjectOffset);
}
