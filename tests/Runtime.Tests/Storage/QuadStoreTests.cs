using QueryCompiler.CompilerServices;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class QuadStoreTests
{
    [Fact]
    public void Every_shape_of_pattern_matches_what_a_filter_finds()
    {
        var model = new PlainStore();
        model.Add(new RandomQuads(new Random(1), nodes: 10).Next(400));
        using var store = new QuadStore();
        store.AddRange(model.Quads).ShouldBe(model.Quads.Count);
        GraphSelector[] selectors = [GraphSelector.All, GraphSelector.Default, GraphSelector.AnyNamed, GraphSelector.Named(Ex("g1"))];

        foreach (Quad quad in model.Quads.Take(8))
        {
            for (int shape = 0; shape < 8; shape++)
            {
                (Term s, Iri p, Term o) =
                    ((shape & 1) == 0 ? null : quad.Subject, (shape & 2) == 0 ? null : quad.Predicate, shape < 4 ? null : quad.Object);
                foreach (GraphSelector graphs in selectors)
                    store.Match(s, p, o, graphs).ShouldBeSet(model.Match(s, p, o, graphs));
            }
        }
    }

    [Fact]
    public void Add_and_remove_say_whether_they_changed_anything()
    {
        using var store = new QuadStore();
        Quad quad = TriG(":g { :a :p 1 }")[0];

        (store.Add(quad), store.Add(quad), store.Contains(quad), store.Contains(quad with { Graph = null }))
            .ShouldBe((true, false, true, false));
        (store.Remove(quad with { Graph = Ex("unknown") }), store.Remove(quad), store.Remove(quad)).ShouldBe((false, true, false));
        store.GetGraphNames().ShouldBe([Ex("g")]);
    }

    [Fact]
    public void Illegal_quads_are_refused_with_the_cause()
    {
        using var store = new QuadStore();
        Quad quad = TriG(":a :p :b")[0];

        Refusal(quad with { Subject = new Literal("a") }).ShouldContain("cannot be the subject");
        Refusal(quad with { Graph = new Literal("a") }).ShouldContain("cannot name a graph");
        Refusal(quad with { Graph = new TripleTerm(Ex("a"), Ex("b"), Ex("c")) }).ShouldContain("cannot name a graph");
        Refusal(quad with { Object = new Literal("😀\uD83D") }).ShouldContain("half a surrogate pair");
        Refusal(default).ShouldContain("needs a subject");
        store.GetInfo().Terms.ShouldBe(0);

        string Refusal(Quad bad) => Should.Throw<ArgumentException>(() => store.AddRange([quad, bad])).Message;
    }

    [Fact]
    public void Insert_makes_each_blank_node_fresh_also_inside_triple_terms()
    {
        Quad[] quads = TriG("_:x :p << _:x :q _:y >>");
        using var store = new QuadStore();

        store.Insert(quads, Ex("g"));
        store.Insert(quads, Ex("g"));

        Quad[] stored = [.. store.Match(graphs: GraphSelector.Named(Ex("g")))];
        stored.Length.ShouldBe(2);
        stored.ShouldAllBe(quad => quad.Subject == ((TripleTerm)quad.Object).Subject && quad.Subject != quads[0].Subject);
    }

    [Fact]
    public void Quoted_triples_are_asserted_only_in_property_graph_mode()
    {
        Quad[] quads = TriG(":g { << << :a :p :b >> :q 1 >> :r 2 }");
        using QuadStore plain = new(), asserting = new(new() { AssertQuoted = true });

        plain.AddRange(quads);
        asserting.AddRange(quads);

        plain.Match().ShouldBeSet(quads);
        asserting.Match().ShouldBeSet([.. quads, .. TriG(":g { << :a :p :b >> :q 1 . :a :p :b }")]);
    }

    [Fact]
    public void A_composition_follows_its_members_and_refuses_cycles_and_writes()
    {
        using QuadStore store = StoreOf(":a { :s :p 1 } :b { :s :p 1, 2 }");
        using (StoreTransaction transaction = store.BeginTransaction())
        {
            transaction.CreateComposition(Ex("inner"), [Ex("a"), Ex("b"), Ex("later")]);
            transaction.CreateComposition(Ex("outer"), [Ex("inner")]);
            Should.Throw<InvalidOperationException>(() => transaction.CreateComposition(Ex("later"), [Ex("outer")]))
                .Message.ShouldContain("itself");
            Should.Throw<InvalidOperationException>(() => transaction.CreateComposition(Ex("new"), [Ex("new")]));
            transaction.Commit();
        }

        store.AddRange(TriG(":later { :s :p 3 }"));

        store.Match(graphs: GraphSelector.Named(Ex("outer"))).ShouldBeSet(TriG(":outer { :s :p 1, 2, 3 }"));
        Should.Throw<InvalidOperationException>(() => store.AddRange(TriG(":outer { :s :p 4 }"))).Message.ShouldContain("is a composition");
        Should.Throw<InvalidOperationException>(() => store.Load(StreamOf("<urn:s> <urn:p> <urn:o> <http://example.org/inner> .")));
    }

    [Fact]
    public async Task A_second_writer_waits_and_one_that_would_wait_for_itself_is_told()
    {
        using var store = new QuadStore();
        using StoreTransaction first = store.BeginTransaction();
        first.AddRange(Batch(1, 2));
        Should.Throw<InvalidOperationException>(() => store.AddRange(Batch(2, 2))).Message.ShouldContain("has a transaction open");
        using var impatient = new CancellationTokenSource(20);

        Task<long> second = Task.Run(() => store.AddRange(Batch(2, 2)));
        await Assert.ThrowsAsync<OperationCanceledException>(() => Task.Run(() => store.BeginTransaction(impatient.Token)));
        (second.IsCompleted, store.Count).ShouldBe((false, 0));
        await Task.Run(() => first.Commit());

        (await second).ShouldBe(2);
        store.Count.ShouldBe(4);
        Should.Throw<InvalidOperationException>(() => first.Commit());
    }

    [Fact]
    public void A_transaction_takes_the_ids_of_a_run_and_skips_illegal_statements()
    {
        using QuadStore store = StoreOf(":a :p :b . :g { :a :p :b }");
        using StoreTransaction transaction = store.BeginTransaction();
        using DatasetView view = transaction.OpenView();
        TermTable terms = view.Terms;
        (TermId a, TermId p, TermId b, TermId text) =
            (terms.Intern(Ex("a")), terms.Intern(Ex("p")), terms.Intern(Ex("b")), terms.Intern(new Literal("new")));

        transaction.Remove(terms, a, p, b, DatasetView.DefaultGraph);
        transaction.ClearNamedGraphs(drop: true);
        transaction.Add(terms, terms.InternTriple(a, p, text), p, text, terms.Intern(Ex("h")));
        transaction.Add(terms, text, p, b, DatasetView.DefaultGraph);
        transaction.Add(terms, a, p, b, text);
        transaction.Add(terms, a, p, b, TermId.Unbound);
        transaction.Commit();

        store.Match().ShouldBeSet(TriG(":h { << :a :p 'new' >> :p 'new' }"));
        store.GetGraphNames().ShouldBe([Ex("h")]);
    }

    [Fact]
    public void Terms_that_nothing_uses_are_reclaimed()
    {
        using QuadStore store = StoreOf("<< :a :p 'kept' >> :q 1");
        for (int round = 0; round < 30; round++)
        {
            store.AddRange(Batch(round, 100));
            using StoreTransaction transaction = store.BeginTransaction();
            Array.ForEach(Batch(round, 100), transaction.Remove);
            transaction.Commit();
        }

        store.GetInfo().Terms.ShouldBeLessThan(400);
        store.Match().ShouldBeSet(TriG("<< :a :p 'kept' >> :q 1"));
    }

    [Fact]
    public void A_disposed_store_refuses_new_work()
    {
        QuadStore store = StoreOf(":a :p :b");
        using StoreTransaction open = store.BeginTransaction();
        open.AddRange(Batch(1, 1));

        store.Dispose();

        Should.Throw<ObjectDisposedException>(() => open.Commit());
        Should.Throw<ObjectDisposedException>(() => store.Match().Count());
        Should.Throw<ObjectDisposedException>(() => store.AddRange([]));
    }
}
