using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>Triples that live for one run of a query, indexed like a store's default graph. Their ids may be local to the run.</summary>
internal sealed class TemporaryGraph
{
    private readonly QuadTables tables;

    private TemporaryGraph(QuadTables tables) => (this.tables, Access) = (tables, new TableAccess(tables));

    /// <summary>The scope under which <see cref="Access"/> has the triples.</summary>
    public static GraphScope Scope => new(GraphScope.DefaultGraph);

    public TableAccess Access { get; }

    /// <summary>Indexes triples, which may repeat. Those with an unbound or illegal part are dropped.</summary>
    public static TemporaryGraph Of(
        IEnumerable<(TermId Subject, TermId Predicate, TermId Object)> triples, TermTable terms, CancellationToken cancellationToken)
    {
        var batch = new QuadBatch();
        var quoted = new HashSet<TermId>();
        foreach ((TermId subject, TermId predicate, TermId @object) in triples)
        {
            if (!terms.IsTriple(subject, predicate, @object))
                continue;
            batch.Add(subject, predicate, @object, default);
            terms.CollectTripleTerms(subject, quoted);
            terms.CollectTripleTerms(@object, quoted);
        }

        return new TemporaryGraph(QuadTables.Empty.With(batch, add: true, cancellationToken).WithTripleTerms([.. quoted], terms));
    }

    /// <summary>The union of some graphs, or null if there are none.</summary>
    public static TemporaryGraph? Union(IReadOnlyCollection<TemporaryGraph> graphs, TermTable terms) =>
        graphs.Count <= 1 ? graphs.FirstOrDefault() : Of(graphs.SelectMany(graph => graph.Triples()), terms, CancellationToken.None);

    public PairTable Open(TermId predicate, PairOrder order) => tables.Partitions[predicate]?.Default(order).Fold() ?? PairTable.Empty;

    private IEnumerable<(TermId, TermId, TermId)> Triples()
    {
        foreach (Partition partition in tables.Partitions.ToList())
        {
            foreach ((TermId subject, TermId @object) in Open(partition.Predicate, PairOrder.BySubject).Scan())
                yield return (subject, partition.Predicate, @object);
        }
    }
}
