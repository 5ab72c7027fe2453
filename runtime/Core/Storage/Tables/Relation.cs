using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// An immutable set of rows of two ids, or of three if it is wide: a table, and a delta of the small changes made since it was built.
/// A probe merges the two for its key. A scan folds them into a new table, and so do probes once they have wasted as much time as folding
/// takes. The folded table is kept, and later changes start from it.
/// </summary>
internal sealed class Relation
{
    // A delta may grow to an eighth of its table. Less would fold more often; more would cost memory, at 72 bytes a change.
    private const int RowsPerChange = 8;
    private const int FreeChanges = 16;

    // Putting one row into a delta costs as much as copying this many into a new table, and a probe of a delta as much as copying that
    // many.
    private const int RowsPerInsertion = 64;
    private const int RowsPerProbe = 4;

    private static readonly IdRow Highest = new(ulong.MaxValue, 0);

    private readonly PairTable table;
    private readonly Delta? delta;
    private readonly bool wide;
    private volatile PairTable? folded;
    private long wasted;

    public Relation(PairTable table, bool wide, Delta? delta = null)
    {
        (this.table, this.wide, this.delta) = (table, wide, delta);
        folded = delta is null ? table : null;
        Count = table.Count + (delta?.Growth ?? 0);
    }

    public static Relation Empty { get; } = new(PairTable.Empty, wide: false);

    public static Relation EmptyWide { get; } = new(PairTable.Empty, wide: true);

    public int Count { get; }

    /// <summary>All rows as one table, if that exists already.</summary>
    public PairTable? Plain => folded;

    /// <summary>The number of distinct keys, estimated while there is a delta.</summary>
    public long DistinctKeys => (long)Math.Ceiling(Scale((folded ?? table).Header.DistinctKeys));

    /// <summary>The sum of the squares of the keys' numbers of rows, estimated while there is a delta.</summary>
    public double SquaredRuns => Scale((folded ?? table).Header.SquaredRuns);

    /// <summary>The tables that hold the rows now.</summary>
    public IEnumerable<PairTable> Tables => folded is { } plain ? [table, plain] : [table];

    /// <summary>All rows as one table.</summary>
    public PairTable Fold()
    {
        if (folded is { } plain)
            return plain;
        lock (delta!)
            return folded ??= ToTable();
    }

    /// <summary>All rows as one table that is not kept, for a reader that comes only once.</summary>
    public PairTable ToTable() =>
        folded ?? PairTableBuilder.Build(Merge(table.AllRows(), null, default, Highest, new RowList(wide, Count)));

    public int CountOf(ulong key) => folded?.CountOf(key) ?? (table.CountOf(key) + GrowthBetween(new(key, 0), new(key + 1, 0)));

    public int CountOf(ulong key, ulong value) =>
        folded?.RowsOf(key, value).Count ?? (table.RowsOf(key, value).Count + GrowthBetween(new(key, value), new(key, value + 1)));

    public bool Contains(in IdRow row) => Delta.Find(delta, row) ?? TableContains(table, row);

    /// <summary>The values of a key, in a relation that is not wide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run Find(TermId key, Scratch scratch) =>
        TableFor(new(key.Bits, 0), new(key.Bits + 1, 0)) is { } plain
            ? plain.Find(key)
            : scratch.ToRun(Waste(Read(key.Bits, scratch.NewRows())).Second);

    /// <summary>The second and third ids of a key's rows, in a wide relation.</summary>
    public Pairs FindPairs(TermId key, Scratch scratch)
    {
        if (TableFor(new(key.Bits, 0), new(key.Bits + 1, 0)) is { } plain)
            return new Pairs(plain.Values, plain.Third, plain.RowsOf(key.Bits));
        RowList rows = Waste(Read(key.Bits, scratch.NewRows(wide)));
        return scratch.ToPairs(rows.Second, rows.Third);
    }

    /// <summary>The third ids of the rows with a key and a value, in a wide relation.</summary>
    public Run FindThird(TermId key, TermId value, Scratch scratch)
    {
        (IdRow low, IdRow high) = (new(key.Bits, value.Bits), new(key.Bits, value.Bits + 1));
        return TableFor(low, high) is { } plain
            ? new Run(plain.Third, plain.RowsOf(key.Bits, value.Bits))
            : scratch.ToRun(Waste(Merge(table.RowsOf(key.Bits, value.Bits), key.Bits, low, high, scratch.NewRows(wide))).Third);
    }

    /// <summary>Appends the rows of a key to a list of this relation's width, and never folds.</summary>
    public RowList Read(ulong key, RowList output) => Merge(table.RowsOf(key), key, new(key, 0), new(key + 1, 0), output);

    /// <summary>The relation with sorted, distinct rows added or removed. A row that changes nothing is ignored.</summary>
    public Relation With(RowList rows, bool add)
    {
        if (rows.IsEmpty || (Count == 0 && !add))
            return this;
        (PairTable start, Delta? changes) = folded is { } plain ? (plain, null) : (table, delta);
        bool outgrown = (changes?.Size ?? 0) + rows.Count > FreeChanges + (start.Count / RowsPerChange);
        if (Count == 0 || outgrown || rows.Count > FreeChanges + (start.Count / RowsPerInsertion))
            return Rebuilt(rows, add);

        Delta? before = changes;
        for (int i = 0; i < rows.Count; i++)
        {
            IdRow row = rows[i];
            bool? wasAdded = Delta.Find(changes, row);
            if (wasAdded == !add)
                changes = Delta.Delete(changes!, row);
            else if (wasAdded is null && TableContains(start, row) != add)
                changes = Delta.Insert(changes, row, add);
        }

        return changes == before ? this : new Relation(start, wide, changes);
    }

    private Relation Rebuilt(RowList rows, bool add)
    {
        if (Count == 0)
            return new Relation(PairTableBuilder.Build(rows), wide);
        PairTable start = ToTable();
        var merged = new RowList(wide, checked(Count + (add ? rows.Count : 0)));
        var merger = new RowMerger(start, start.AllRows(), null, merged);
        for (int i = 0; i < rows.Count; i++)
            merger.Apply(rows[i], add);
        merger.Finish();
        GC.KeepAlive(start);
        return new Relation(merged.IsEmpty ? PairTable.Empty : merged.Count == Count ? start : PairTableBuilder.Build(merged), wide);
    }

    /// <summary>A table that has the right rows between two bounds, or null if they must be merged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PairTable? TableFor(IdRow low, IdRow high) => folded ?? ChangedTableFor(low, high);

    // Threads race on the counter, which only moves the moment of folding.
    private PairTable? ChangedTableFor(IdRow low, IdRow high) =>
        (wasted += RowsPerProbe) > Count + RowsPerInsertion ? Fold() : Delta.Touches(delta, low, high) ? null : table;

    private RowList Waste(RowList merged)
    {
        wasted += merged.Count;
        return merged;
    }

    private RowList Merge(RowRange rows, ulong? key, in IdRow low, in IdRow high, RowList output)
    {
        var merger = new RowMerger(table, rows, key, output);
        Delta.Replay(delta, low, high, ref merger);
        merger.Finish();
        GC.KeepAlive(this);
        return output;
    }

    private bool TableContains(PairTable plain, in IdRow row)
    {
        RowRange rows = plain.RowsOf(row.First, row.Second);
        return (wide ? plain.Third.EqualRange(rows, row.Third) : rows).Count > 0;
    }

    private int GrowthBetween(in IdRow low, in IdRow high) => Delta.GrowthBefore(delta, high) - Delta.GrowthBefore(delta, low);

    private double Scale(long ofTable) => folded is not null ? ofTable : table.Count == 0 ? Count : (double)ofTable * Count / table.Count;
}
