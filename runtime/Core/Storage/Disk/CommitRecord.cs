using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// One commit as the log keeps it: the records of its new literals, those of its new nodes, and its changes, each list after its 32-bit
/// length. A change is its kind, the id of its name, a list of members and a list of predicates; each predicate's id is followed by a list
/// of subject and object pairs and a list of subject, object and graph triples.
/// </summary>
internal static class CommitRecord
{
    public static void Write(TermDictionary before, TermDictionary after, IReadOnlyList<Change> changes, ByteBuffer output)
    {
        WriteTerms(after, literal: true, before.LiteralCount, after.LiteralCount, output);
        WriteTerms(after, literal: false, before.NodeCount, after.NodeCount, output);
        Write(changes.Count, output);
        foreach (Change change in changes)
        {
            Write(change.Kind, output);
            Write(change.Name, output);
            Write(change.Members?.Length ?? 0, output);
            output.Append(MemoryMarshal.AsBytes<TermId>(change.Members));
            Write(change.Quads?.Groups.Count ?? 0, output);
            foreach (QuadBatch.Group group in change.Quads?.Groups ?? [])
            {
                Write(group.Predicate, output);
                WriteRows(group.Default, output);
                WriteRows(group.Named, output);
            }
        }
    }

    /// <summary>Makes the commit again. Statements of successive commits join one batch, so a long log is replayed like a load.</summary>
    public static void Replay(ReadOnlySpan<byte> record, SnapshotWriter writer, CancellationToken cancellationToken)
    {
        ReplayTerms(ref record, writer.Terms);
        ReplayTerms(ref record, writer.Terms);
        for (int changes = Read<int>(ref record); changes > 0; changes--)
        {
            (ChangeKind kind, TermId name) = (Read<ChangeKind>(ref record), Read<TermId>(ref record));
            var members = new TermId[Read<int>(ref record)];
            for (int i = 0; i < members.Length; i++)
                members[i] = Read<TermId>(ref record);
            int predicates = Read<int>(ref record);
            if (kind is ChangeKind.AddQuads or ChangeKind.RemoveQuads)
                ReplayQuads(ref record, predicates, writer.Batch(kind == ChangeKind.AddQuads));
            else
                writer.Apply(new Change(kind, name, Members: members), cancellationToken);
        }
    }

    private static void WriteTerms(TermDictionary dictionary, bool literal, int start, int end, ByteBuffer output)
    {
        Write(end - start, output);
        for (int number = start; number < end; number++)
            output.Append(TermRecord.Bytes(ref dictionary.Record(TermId.Numbered(literal, number))));
    }

    private static void WriteRows(RowSegments rows, ByteBuffer output)
    {
        Write(rows.Count, output);
        foreach (Memory<ulong> piece in rows.Pieces)
            output.Append(MemoryMarshal.AsBytes(piece.Span));
    }

    private static void ReplayTerms(ref ReadOnlySpan<byte> record, DictionaryWriter terms)
    {
        for (int count = Read<int>(ref record); count > 0; count--)
        {
            Utf8Term term = TermRecord.Read(ref MemoryMarshal.GetReference(record));
            record = record[TermRecord.Length(term)..];
            terms.IdOfRecord(term);
        }
    }

    private static void ReplayQuads(ref ReadOnlySpan<byte> record, int predicates, QuadBatch batch)
    {
        for (; predicates > 0; predicates--)
        {
            TermId predicate = Read<TermId>(ref record);
            for (int rows = Read<int>(ref record); rows > 0; rows--)
                batch.Add(Read<TermId>(ref record), predicate, Read<TermId>(ref record), default);
            for (int rows = Read<int>(ref record); rows > 0; rows--)
                batch.Add(Read<TermId>(ref record), predicate, Read<TermId>(ref record), Read<TermId>(ref record));
        }
    }

    private static void Write<T>(T value, ByteBuffer output)
        where T : unmanaged => MemoryMarshal.Write(output.Extend(Unsafe.SizeOf<T>()), value);

    private static T Read<T>(ref ReadOnlySpan<byte> record)
        where T : unmanaged
    {
        T value = MemoryMarshal.Read<T>(record);
        record = record[Unsafe.SizeOf<T>()..];
        return value;
    }
}
