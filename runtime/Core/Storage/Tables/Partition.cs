using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// The statements of one predicate. The default graph is kept by subject and by object. So are the distinct triples of all named graphs,
/// which makes their union a plain table; two wide relations say which graphs hold each triple, and which triples each graph holds.
/// </summary>
internal sealed class Partition
{
    // The places of the relations. Those of the default graph and of the union are each followed by their twin by object.
    public const int DefaultIndex = 0;
    public const int NamedIndex = 2;
    public const int HoldersIndex = 4;
    public const int ByGraphIndex = 5;
    public const int RelationCount = 6;

    private static readonly Relation[] NoRelations =
        [Relation.Empty, Relation.Empty, Relation.Empty, Relation.Empty, Relation.EmptyWide, Relation.EmptyWide];

    private readonly Func<Relation[]>? read;
    private Relation[]? relations;

    /// <summary>A partition with no statements.</summary>
    public Partition(TermId predicate)
        : this(predicate, NoRelations)
    {
    }

    /// <summary>A partition in a file, which is not read before it is needed.</summary>
    public Partition(TermId predicate, Func<Relation[]> read) => (Predicate, this.read) = (predicate, read);

    private Partition(TermId predicate, Relation[] relations) => (Predicate, this.relations) = (predicate, relations);

    public TermId Predicate { get; }

    /// <summary>The relations, in the order in which a file lists them.</summary>
    public Relation[] Relations => relations ?? LazyInitializer.EnsureInitialized(ref relations, read!);

    /// <summary>Rows of subject, object and graph.</summary>
    public Relation Holders => Relations[HoldersIndex];

    /// <summary>Rows of graph, subject and object.</summary>
    public Relation ByGraph => Relations[ByGraphIndex];

    public static bool IsWide(int relation) => relation >= HoldersIndex;

    public Relation Default(PairOrder order = PairOrder.BySubject) => Relations[DefaultIndex + (int)order];

    public Relation Named(PairOrder order = PairOrder.BySubject) => Relations[NamedIndex + (int)order];

    /// <summary>
    /// The partition with statements added or removed: rows of subject and object for the default graph, or wide rows that end with a
    /// named graph. The rows may come in any order and may repeat; the list is used up.
    /// </summary>
    public Partition With(RowList rows, bool add, out StatementKeys keys)
    {
        Relation[] changed = [.. Relations];
        keys = rows.IsWide ? ChangeNamed(changed, rows, add) : ChangeDefault(changed, rows, add);
        return new Partition(Predicate, changed);
    }

    /// <summary>The partition without its statements in named graphs, or without those in the default graph.</summary>
    public Partition Without(bool named)
    {
        Relation[] kept = named
            ? [.. Relations[..NamedIndex], .. NoRelations[NamedIndex..]]
            : [.. NoRelations[..NamedIndex], .. Relations[NamedIndex..]];
        return new Partition(Predicate, kept);
    }

    private StatementKeys ChangeDefault(Relation[] changed, RowList rows, bool add)
    {
        rows.SortByFirst();
        Turn(rows);
        rows.RemoveRepeats();
        changed[DefaultIndex + 1] = Default(PairOrder.ByObject).With(rows, add);
        ulong[] objects = rows.DistinctKeys();
        Turn(rows);
        changed[DefaultIndex] = Default().With(rows, add);
        return new StatementKeys(rows.DistinctKeys(), objects, []);
    }

    private StatementKeys ChangeNamed(Relation[] changed, RowList rows, bool add)
    {
        rows.SortDistinct();
        Relation holders = changed[HoldersIndex] = Holders.With(rows, add);

        // A triple leaves the union with its last graph.
        var triples = new RowList(wide: false, rows.Count);
        for (int i = 0; i < rows.Count; i++)
        {
            IdRow row = rows[i];
            if (add || holders.CountOf(row.First, row.Second) == 0)
                triples.Add(row.First, row.Second);
        }

        triples.RemoveRepeats();
        ulong[] subjects = triples.DistinctKeys();

        // While no triple is in two graphs, the first two columns of the holders are the union.
        changed[NamedIndex] = holders.Plain is { HasDistinctPairs: true } plain
            ? new Relation(plain, wide: false)
            : Named().With(triples, add);
        Turn(triples);
        changed[NamedIndex + 1] = Named(PairOrder.ByObject).With(triples, add);
        rows.MoveThirdToFront();
        rows.SortByFirst();
        changed[ByGraphIndex] = ByGraph.With(rows, add);
        return new StatementKeys(subjects, triples.DistinctKeys(), rows.DistinctKeys());
    }

    /// <summary>Turns pairs that are sorted by their key into pairs that are sorted by both ids the other way round.</summary>
    private static void Turn(RowList pairs)
    {
        pairs.SwapFirstAndSecond();
        pairs.SortByFirst();
    }

    /// <summary>The distinct subjects, objects and graphs of some statements, each in ascending order.</summary>
    internal readonly record struct StatementKeys(ulong[] Subjects, ulong[] Objects, ulong[] Graphs);
}
