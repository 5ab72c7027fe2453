using System.Collections;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>Copies what is alive in a snapshot to a new one in memory. The terms keep their order, and close ranks.</summary>
internal sealed class Sweeper
{
    private readonly Snapshot old;
    private readonly BitArray liveNodes;
    private readonly BitArray liveLiterals;
    private readonly SnapshotWriter writer = new(Snapshot.CreateEmpty());
    private readonly TermMapping mapping;
    private readonly CancellationToken cancellationToken;

    private Sweeper(Snapshot old, CancellationToken cancellationToken)
    {
        (this.old, this.cancellationToken) = (old, cancellationToken);
        (liveNodes, liveLiterals) = (new BitArray(old.Dictionary.NodeCount), new BitArray(old.Dictionary.LiteralCount));
        mapping = new TermMapping(old.Dictionary, writer.Terms);
    }

    public static Snapshot Sweep(Snapshot snapshot, CancellationToken cancellationToken)
    {
        var sweeper = new Sweeper(snapshot, cancellationToken);
        sweeper.MarkLiveTerms();
        sweeper.CopyLiveTerms();
        sweeper.CopyStatements();
        return sweeper.writer.ToSnapshot(cancellationToken);
    }

    private void MarkLiveTerms()
    {
        ForEachQuad((subject, predicate, @object, _) =>
        {
            Mark(subject);
            Mark(predicate);
            Mark(@object);
        });
        foreach (TermId graph in old.Tables.Graphs.Ids)
            Mark(graph);
        foreach ((_, TermId member) in old.Tables.Compositions.Fold().Scan())
            Mark(member);

        // The parts of a triple term were numbered before it.
        for (int number = liveNodes.Length - 1; number >= 0; number--)
        {
            if (liveNodes[number]
                && TermRecord.Read(ref old.Dictionary.Record(TermId.Numbered(literal: false, number))) is { Kind: TermKind.Triple } stored)
            {
                TripleRecord triple = TripleRecord.Of(stored);
                Mark(triple.Subject);
                Mark(triple.Predicate);
                Mark(triple.Object);
            }
        }
    }

    private void Mark(TermId id)
    {
        if (!id.IsInline)
            (id.IsLiteral ? liveLiterals : liveNodes)[(int)id.Bits] = true;
    }

    private void CopyLiveTerms()
    {
        foreach (BitArray live in (ReadOnlySpan<BitArray>)[liveLiterals, liveNodes])
        {
            for (int number = 0; number < live.Length; number++)
            {
                if (live[number])
                    mapping.Copy(TermId.Numbered(live == liveLiterals, number));
            }
        }
    }

    private void CopyStatements()
    {
        QuadBatch batch = writer.Batch(add: true);
        ForEachQuad(
            (subject, predicate, @object, graph) => batch.Add(mapping[subject], mapping[predicate], mapping[@object], mapping[graph]));
        foreach (TermId graph in old.Tables.Graphs.Ids)
        {
            if (!writer.Flush(cancellationToken).Graphs.Contains(mapping[graph]))
                writer.Apply(new Change(ChangeKind.CreateGraph, mapping[graph]), cancellationToken);
        }

        foreach (TermId name in old.Tables.CompositionNames())
        {
            TermId[] members = [.. old.Tables.MembersOf(name).Select(member => mapping[member])];
            writer.Apply(new Change(ChangeKind.CreateComposition, mapping[name], Members: members), cancellationToken);
        }
    }

    private void ForEachQuad(Action<TermId, TermId, TermId, TermId> visit)
    {
        foreach (Partition partition in old.Tables.Partitions.ToList())
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach ((TermId subject, TermId @object) in partition.Default().Fold().Scan())
                visit(subject, partition.Predicate, @object, default);
            PairTable named = partition.Holders.Fold();
            for (int row = 0, end = named.AllRows().End; row < end; row++)
                visit(new TermId(named.Keys[row]), partition.Predicate, new TermId(named.Values[row]), new TermId(named.Third[row]));
        }
    }
}
