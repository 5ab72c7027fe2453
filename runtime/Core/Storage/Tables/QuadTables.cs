using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// Everything that one snapshot holds besides its dictionary. It is immutable; <see cref="TableUpdates"/> derives the next.
/// </summary>
internal sealed record QuadTables
{
    public const int SharedRelationCount = 10;

    public static QuadTables Empty { get; } = new();

    public PartitionMap Partitions { get; init; }

    /// <summary>The predicates that have statements in the default graph.</summary>
    public IdSet DefaultPredicates { get; init; } = IdSet.Empty;

    /// <summary>The predicates that have statements in a named graph.</summary>
    public IdSet NamedPredicates { get; init; } = IdSet.Empty;

    /// <summary>The named graphs, empty ones included.</summary>
    public IdSet Graphs { get; init; } = IdSet.Empty;

    /// <summary>Subject to predicate, over all graphs. Like the next two, it may keep rows of statements that were removed.</summary>
    public Relation SubjectPredicates { get; init; } = Relation.Empty;

    public Relation ObjectPredicates { get; init; } = Relation.Empty;

    public Relation GraphPredicates { get; init; } = Relation.Empty;

    /// <summary>A composition's name to its members. Each is also listed as its own member, so that one with no others has a row.</summary>
    public Relation Compositions { get; init; } = Relation.Empty;

    /// <summary>A subject to the triple terms that have it. Like the next two, it may keep terms that no statement uses any more.</summary>
    public Relation QuotedBySubject { get; init; } = Relation.Empty;

    public Relation QuotedByPredicate { get; init; } = Relation.Empty;

    public Relation QuotedByObject { get; init; } = Relation.Empty;

    public QuadCounts Counts { get; init; }

    /// <summary>The relations that belong to no partition, in the order in which a file lists them.</summary>
    public Relation[] SharedRelations =>
    [
        DefaultPredicates.Rows, NamedPredicates.Rows, Graphs.Rows, SubjectPredicates, ObjectPredicates, GraphPredicates, Compositions,
        QuotedBySubject, QuotedByPredicate, QuotedByObject,
    ];

    public static QuadTables Of(PartitionMap partitions, Relation[] shared, QuadCounts counts) => new()
    {
        Partitions = partitions,
        DefaultPredicates = new IdSet(shared[0]),
        NamedPredicates = new IdSet(shared[1]),
        Graphs = new IdSet(shared[2]),
        SubjectPredicates = shared[3],
        ObjectPredicates = shared[4],
        GraphPredicates = shared[5],
        Compositions = shared[6],
        QuotedBySubject = shared[7],
        QuotedByPredicate = shared[8],
        QuotedByObject = shared[9],
        Counts = counts,
    };

    public bool IsComposition(TermId name) => Compositions.Count > 0 && Compositions.CountOf(name.Bits) > 0;

    public IEnumerable<TermId> CompositionNames()
    {
        Pairs rows = Compositions.Fold().Scan();
        var names = new List<TermId>();
        foreach ((TermId name, TermId member) in rows)
        {
            if (name == member)
                names.Add(name);
        }

        GC.KeepAlive(this);
        return names;
    }

    public IEnumerable<TermId> MembersOf(TermId composition) =>
        Compositions.Read(composition.Bits, new RowList(wide: false)).Second.ToArray()
            .Select(bits => new TermId(bits)).Where(member => member != composition);
}
