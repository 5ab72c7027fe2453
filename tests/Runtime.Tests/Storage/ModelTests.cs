using QueryCompiler.CompilerServices;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

/// <summary>Random transactions, reopenings and concurrent readers, against plain sets.</summary>
public sealed class ModelTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    public async Task The_store_always_equals_a_plain_set(int seed, bool onDisk)
    {
        using var folder = new ScratchFolder();
        var random = new Random(seed);
        var model = new PlainStore();
        QuadStore store = onDisk ? QuadStore.Open(folder.Path) : new QuadStore();
        var readers = new List<Task>();
        for (int step = 0; step < 120; step++)
        {
            // The reader takes its snapshot now, and reads it while the store is changed, swept, rewritten or closed.
            if (step % 6 == 0)
                readers.Add(ReadLater(DatasetView.Open(store), model, new Random(step), scan: step % 24 == 0));
            model = Transact(store, model, random);
            Assert.Equal(model.Quads.Count, store.Count);
            if (onDisk && random.Next(12) == 0)
            {
                using (var beside = QuadStore.Open(folder.Path, new() { ReadOnly = true }))
                    model.ShouldBeIn(beside);
                store.Dispose();
                store = QuadStore.Open(folder.Path);
            }
        }

        model.ShouldBeIn(store);
        store.GetInfo().Predicates.ShouldBe(model.Quads.DistinctBy(quad => quad.Predicate).Count());
        store.Dispose();
        await Task.WhenAll(readers);
    }

    private static Task ReadLater(DatasetView view, PlainStore model, Random random, bool scan) => Task.Run(() =>
    {
        using (view)
            new ViewChecker(view, random).Check(model.TriplesOf(null), model.NamedGraphs(), scan);
    });

    private static PlainStore Transact(QuadStore store, PlainStore before, Random random)
    {
        PlainStore model = before.Copy();
        using StoreTransaction transaction = store.BeginTransaction();
        for (int changes = random.Next(1, 4); changes > 0; changes--)
            Change(transaction, model, random);
        if (random.Next(15) == 0)
        {
            using DatasetView uncommitted = transaction.OpenView();
            new ViewChecker(uncommitted, random).Check(model.TriplesOf(null), model.NamedGraphs(), scan: false);
        }

        if (random.Next(6) == 0)
            return before;
        transaction.Commit();
        return model;
    }

    private static void Change(StoreTransaction transaction, PlainStore model, Random random)
    {
        var quads = new RandomQuads(random);
        Iri graph = quads.Graph(), composition = Ex($"c{random.Next(3)}");
        switch (random.Next(30))
        {
            case < 12:
                Quad[] added = quads.Next(random.Next(10) == 0 ? 500 : random.Next(1, 8));
                transaction.AddRange(added);
                model.Add(added);
                break;
            case < 22:
                foreach (Quad quad in random.GetItems<Quad>([.. model.Quads, quads.Next()], random.Next(12) == 0 ? 300 : random.Next(1, 8)))
                {
                    transaction.Remove(quad);
                    model.Quads.Remove(quad);
                }

                break;
            case 22:
                Should.Throw<ArgumentException>(() => transaction.AddRange([.. Batch(random.Next(), 40), default]));
                break;
            case 23:
                transaction.CreateGraph(graph).ShouldBe(model.Graphs.Add(graph));
                break;
            case 24:
                transaction.DropGraph(graph).ShouldBe(model.Graphs.Remove(graph));
                model.Quads.RemoveWhere(quad => quad.Graph == graph);
                break;
            case 25:
                graph = random.Next(3) == 0 ? null : graph;
                transaction.ClearGraph(graph).ShouldBe(graph is null || model.Graphs.Contains(graph));
                model.Quads.RemoveWhere(quad => quad.Graph == graph);
                break;
            case 26:
                transaction.DropComposition(composition).ShouldBe(model.Compositions.Remove(composition));
                break;
            default:
                // Only a lower number can be a member, so there are no cycles.
                Iri[] members = [graph, quads.Graph(), Ex($"c{composition.Value[^1] - '1'}")];
                transaction.CreateComposition(composition, members).ShouldBe(model.Compositions.TryAdd(composition, members));
                break;
        }
    }
}
