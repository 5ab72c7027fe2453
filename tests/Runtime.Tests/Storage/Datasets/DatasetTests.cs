using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class DatasetTests
{
    [Theory]
    [InlineData(false, 900, 30)]
    [InlineData(true, 60, 20)]
    public void Random_datasets_have_the_graphs_that_their_clauses_define(bool foreign, int size, int rounds)
    {
        var random = new Random(size);
        var model = new PlainStore();
        using var store = new QuadStore();
        Add(new RandomQuads(random).Next(size));
        if (!foreign)
        {
            using StoreTransaction transaction = store.BeginTransaction();
            transaction.CreateComposition(Ex("g7"), model.Compositions[Ex("g7")] = [Ex("g1"), Ex("g2")]);
            transaction.Commit();
        }

        for (int round = 0; round < rounds; round++)
        {
            Add([.. new RandomQuads(random).Next(3).Where(quad => quad.Graph != Ex("g7"))]);
            using DatasetView stored = DatasetView.Open(foreign ? model : store);
            var dataset = new RandomDataset(random, model, stored.Terms);
            new ViewChecker(stored.With(dataset.Definition), random).Check(dataset.DefaultGraph, dataset.NamedGraphs);
        }

        void Add(Quad[] quads)
        {
            model.Add(quads);
            store.AddRange(quads);
        }
    }

    [Fact]
    public void Probes_give_the_same_answers_before_and_after_their_graphs_are_gathered_or_folded()
    {
        using var store = new QuadStore();
        store.AddRange(Enumerable.Range(0, 1500).Select(i => new Quad(Ex($"s{i % 500}"), Ex("p"), Ex($"o{i}"), Ex($"g{i / 500}"))));
        store.Remove(new Quad(Ex("s7"), Ex("p"), Ex("o7"), Ex("g0")));
        using DatasetView view = DatasetView.Open(store, new() { From = [Ex("g0"), Ex("g1")], FromNamed = [Ex("g0")] });
        using DatasetView all = DatasetView.Open(store);
        TermId predicate = view.Terms.Intern(Ex("p"));
        PairIndex[] indexes =
        [
            view.BySubject(view.Terms.Intern(Ex("g0")), predicate), view.BySubject(DatasetView.DefaultGraph, predicate),
            all.BySubject(DatasetView.AnyNamedGraph, predicate),
        ];

        for (int i = 0; i < 1000; i++)
        {
            for (int graphs = 1; graphs <= 3; graphs++)
                Assert.Equal(i % 500 == 7 ? graphs - 1 : graphs, indexes[graphs - 1].Find(view.Terms.Intern(Ex($"s{i % 500}"))).Count);
        }

        all.BySubject(DatasetView.AnyNamedGraph, predicate).ShouldBeOfType<PairTable>();
    }

    [Fact]
    public void A_source_without_triple_terms_carries_them_as_iris()
    {
        var encoded =
            new Iri("urn:rdf4j:triple:" + Convert.ToBase64String("<<<urn:a> <urn:b> <urn:c>>>"u8).Replace('+', '-').Replace('/', '_'));
        var lookalike = new Iri("urn:rdf4j:triple:nonsense");
        var source = new PlainStore { HoldsTripleTerms = false, Quads = [new(encoded, Ex("p"), lookalike)] };
        using DatasetView view = DatasetView.Open(source);

        var triple = new TripleTerm(new Iri("urn:a"), new Iri("urn:b"), new Iri("urn:c"));
        new ViewChecker(view, new Random(1)).Check([new Triple(triple, Ex("p"), lookalike)], []);
    }

    [Fact]
    public void Statistics_describe_a_predicate_and_the_store()
    {
        using QuadStore store = StoreOf(":a :p 1, 2, 3 . :b :p 1 . :g { << :a :p 1 >> :q 1 } :h { << :a :p 1 >> :q 1 }");
        using DatasetView view = DatasetView.Open(store);

        view.StatisticsOf(DatasetView.DefaultGraph, view.Terms.Intern(Ex("p")))
            .ShouldBe(new PredicateStatistics(4, 2, 3, 9 + 1, 4 + 1 + 1));
        view.Statistics.ShouldBe(new StoreStatistics(new QuadCounts(4, 1, 2, 2), Subjects: 3, Objects: 3, Graphs: 2, TripleTerms: 1));
        view.Count(DatasetView.DefaultGraph, view.Terms.Intern(Ex("a")), default, default).ShouldBe(3);
    }

    [Fact]
    public void A_lookup_in_plain_tables_allocates_only_its_view()
    {
        using QuadStore store = StoreOf(":a :p :b");
        (Iri subject, Iri predicate) = (Ex("a"), Ex("p"));
        Lookup();

        long before = GC.GetAllocatedBytesForCurrentThread();
        int found = Lookup();
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(128);
        found.ShouldBe(1);

        int Lookup()
        {
            using DatasetView view = DatasetView.Open(store);
            return view.BySubject(DatasetView.DefaultGraph, view.Terms.Intern(predicate)).Find(view.Terms.Intern(subject)).Count;
        }
    }
}
