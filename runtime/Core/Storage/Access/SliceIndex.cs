using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Reads the few triples of one small graph where they lie in the order by graph, which has them sorted by subject.</summary>
internal sealed class SliceIndex : PairIndex
{
    private readonly Scratch merged = new();
    private Scratch? found;
    private Scratch? turned;
    private Pairs bySubject;
    private Pairs? byObject;
    private PairOrder order;

    public SliceIndex Aim(Relation byGraph, TermId graph, PairOrder targetOrder)
    {
        bySubject = byGraph.FindPairs(graph, merged);
        (order, byObject) = (targetOrder, null);
        return this;
    }

    public override Pairs Scan()
    {
        if (order == PairOrder.BySubject)
            return bySubject;
        if (byObject is { } known)
            return known;
        RowList rows = (turned ??= new Scratch()).NewRows();
        foreach ((TermId subject, TermId @object) in bySubject)
            rows.Add(@object.Bits, subject.Bits);
        byObject = turned.ToSortedPairs(rows);
        return byObject.Value;
    }

    private protected override Run Search(TermId key)
    {
        if (order == PairOrder.BySubject)
            return bySubject.ValuesOf(key);

        // Matches that lie side by side need no copy.
        (int first, int last, int count) = (0, -1, 0);
        for (int row = bySubject.Start; row < bySubject.End; row++)
        {
            if (bySubject.Values[row] == key.Bits)
                (first, last, count) = (count == 0 ? row : first, row, count + 1);
        }

        if (count == last + 1 - first)
            return new Run(bySubject.Keys, first, last + 1);
        RunBuffer subjects = (found ??= new Scratch()).NewRun();
        for (int row = first; row <= last; row++)
        {
            if (bySubject.Values[row] == key.Bits)
                subjects.Add(new TermId(bySubject.Keys[row]));
        }

        return subjects.ToRun();
    }
}
