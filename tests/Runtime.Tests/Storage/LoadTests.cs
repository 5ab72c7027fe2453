using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class LoadTests
{
    private static readonly RdfReaderOptions SmallChunks =
        new() { Format = RdfFormat.NQuads, KeepBlankNodeLabels = true, BlockSize = 4096 };

    [Fact]
    public void A_parallel_load_adds_what_the_file_holds_to_what_was_there()
    {
        var quads = new RandomQuads(new Random(1), nodes: 3000);
        Quad[] old = quads.Next(500), loaded = quads.Next(25_000);
        using var store = new QuadStore();
        store.AddRange(old);

        long added = store.Load(StreamOf(string.Join('\n', loaded)), SmallChunks);

        added.ShouldBe(loaded.Except(old).Count());
        store.Match().ShouldBeSet([.. old, .. loaded]);
    }

    [Fact]
    public void Terms_are_numbered_in_the_order_of_the_file()
    {
        Quad[] quads = [.. Enumerable.Range(0, 3000).Select(i => new Quad(Ex($"s{i}"), Ex("p"), Ex("o")))];
        using var store = new QuadStore();

        store.Load(StreamOf(string.Join('\n', quads)), SmallChunks);

        Assert.Equal(quads, store.Match());
    }

    [Fact]
    public void A_load_that_fails_or_is_cancelled_leaves_the_store_and_its_dictionary_as_they_were()
    {
        using QuadStore store = StoreOf(":a :p 'b'");
        string good = string.Join('\n', Batch(1, 2000));
        using var cancellation = new CancellationTokenSource();

        Should.Throw<SyntaxException>(() => store.Load(StreamOf(good + "\nnonsense"), SmallChunks)).Line.ShouldBe(2001);
        Should.Throw<OperationCanceledException>(() =>
            store.Load(StreamOf(good), SmallChunks with { OnProgress = _ => cancellation.Cancel() }, null, cancellation.Token));
        using (StoreTransaction abandoned = store.BeginTransaction())
            abandoned.Load(StreamOf(good), SmallChunks);
        store.AddRange(TriG(":a :p 'c'"));

        store.Match().ShouldBeSet(TriG(":a :p 'b', 'c'"));
        store.GetInfo().Terms.ShouldBe(4);
    }

    [Fact]
    public void The_target_graph_takes_the_statements_that_name_none()
    {
        using var folder = new ScratchFolder();
        using var store = new QuadStore(new() { AssertQuoted = true });

        store.Load(folder.Write("a.trig", "PREFIX : <http://example.org/> << :a :p 1 >> :q 2 . :own { :a :p 3 }"), graph: Ex("target"));
        store.Load(folder.Write("empty.ttl", ""), graph: Ex("empty"));

        store.Match().ShouldBeSet(TriG(":target { << :a :p 1 >> :q 2 . :a :p 1 } :own { :a :p 3 }"));
        store.GetGraphNames().ShouldBeSet([Ex("target"), Ex("own"), Ex("empty")]);
    }

    [Fact]
    public void Memory_does_not_grow_as_predicates_times_terms()
    {
        using var store = new QuadStore();

        store.AddRange(Enumerable.Range(0, 20_000).Select(i => new Quad(Ex($"s{i % 4999}"), Ex($"p{i % 10_000}"), Ex($"o{i % 3001}"))));

        store.GetInfo().IndexBytes.ShouldBeLessThan(10_000 * 500);
        store.Match(Ex("s7")).Count().ShouldBe(4);
    }
}
