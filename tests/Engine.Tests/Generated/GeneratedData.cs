using QueryCompiler.Tests.Reference;

namespace QueryCompiler.Tests.Generated;

/// <summary>How quads come to be in the source that a query reads.</summary>
internal enum Loading
{
    Bulk,

    /// <summary>In small commits, among other quads that later commits remove, so that the store has deltas.</summary>
    Commits,

    /// <summary>In bulk, and the store keeps a composition as well.</summary>
    Composed,

    Foreign,
}

/// <summary>One dataset, both for the engine and for the reference.</summary>
internal sealed class GeneratedData : IDisposable
{
    private static readonly Iri Composition = new("urn:x:stored");
    private static readonly Iri[] Members = [new("urn:x:g0"), new("urn:x:g1")];

    private readonly IReadOnlyList<Quad> decoys;

    private GeneratedData(IReadOnlyList<Quad> quads, Loading loading, IReadOnlyList<Quad> decoys)
    {
        (Quads, Loading, this.decoys) = (quads, loading, decoys);
        Source = loading == Loading.Foreign ? new ListSource(quads) : Fill(new QuadStore());
        Reference = ReferenceDataset.Of(quads);
        if (loading == Loading.Composed)
            Reference = Reference.Keeping(Composition, Members);
    }

    public IReadOnlyList<Quad> Quads { get; }

    public Loading Loading { get; }

    public IQuadSource Source { get; }

    public ReferenceDataset Reference { get; }

    public static GeneratedData Of(Dice dice, Func<Dice, List<Quad>> generate, Loading loading)
    {
        List<Quad> quads = generate(dice);
        HashSet<Term?> graphs = [.. quads.Select(quad => quad.Graph)];

        // A graph that only decoys were in would stay behind, empty.
        return new(quads, loading, [.. DataGenerator.Small(dice).Except(quads).Where(decoy => graphs.Contains(decoy.Graph))]);
    }

    public GeneratedData With(IReadOnlyList<Quad> quads, Loading loading) =>
        new(quads, loading, [.. decoys.Where(decoy => quads.Any(quad => quad.Graph == decoy.Graph))]);

    public void Dispose() => (Source as IDisposable)?.Dispose();

    public override string ToString() => $"{Quads.Count} quads, loaded as {Loading}:\n{string.Join('\n', Quads.Take(40))}";

    private QuadStore Fill(QuadStore store)
    {
        int late = Loading == Loading.Commits ? Math.Min(Quads.Count / 2, 60) : 0;
        store.AddRange(Quads.Skip(late).Concat(decoys.Take(late)));
        if (Loading == Loading.Commits)
        {
            Commit(store, Quads.Take(late).Concat(decoys.Skip(late)), (transaction, quad) => transaction.Add(quad));
            Commit(store, decoys.Concat(Quads.TakeLast(3)), (transaction, quad) => transaction.Remove(quad));
            store.AddRange(Quads.TakeLast(3));
        }
        else if (Loading == Loading.Composed)
        {
            using StoreTransaction transaction = store.BeginTransaction();
            transaction.CreateComposition(Composition, Members);
            transaction.Commit();
        }

        return store;
    }

    private static void Commit(QuadStore store, IEnumerable<Quad> quads, Action<StoreTransaction, Quad> change)
    {
        foreach (Quad[] few in quads.Chunk(3))
        {
            using StoreTransaction transaction = store.BeginTransaction();
            Array.ForEach(few, quad => change(transaction, quad));
            transaction.Commit();
        }
    }
}
