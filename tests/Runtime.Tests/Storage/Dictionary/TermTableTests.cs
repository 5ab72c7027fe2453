using QueryCompiler.CompilerServices;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class TermTableTests
{
    [Fact]
    public void Terms_that_differ_only_in_kind_or_suffix_get_different_ids()
    {
        var table = new TermTable();
        Term[] terms =
        [
            new Iri("a"), new BlankNode("a"), new Literal("a"), new Literal("a", "en"), new Literal("a", "en", BaseDirection.RightToLeft),
            new Literal("a", Ex("t")), new Literal("a", Ex("T")), new Literal(""), new Iri(""), new Literal(new string('é', 700_000)),
            new TripleTerm(Ex("s"), Ex("p"), new TripleTerm(Ex("s"), Ex("p"), Typed("1", "integer"))),
        ];

        terms.Select(term => table.Intern(term)).ShouldBeUnique();
        terms.Select(term => table.Decode(table.Intern(term))).ShouldBe(terms);
    }

    [Fact]
    public void Language_tags_match_in_any_case_and_keep_their_first_spelling()
    {
        var table = new TermTable();

        table.Intern(new Literal("colour", "en-GB")).ShouldBe(table.Intern(new Literal("colour", "EN-gb")));
        ((Literal)table.Decode(table.Intern(new Literal("colour", "en-gb")))).Language.ShouldBe("en-GB");
    }

    [Fact]
    public void An_illegal_or_too_deep_triple_has_no_id()
    {
        var table = new TermTable();
        (TermId iri, TermId literal, TermId blank) = (table.Intern(Ex("a")), table.Intern(new Literal("a")), table.Intern(new BlankNode()));
        TermId deepest = Enumerable.Range(0, TripleTerm.MaxDepth).Aggregate(iri, (inner, _) => table.InternTriple(inner, iri, literal));

        deepest.IsBound.ShouldBeTrue();
        TermId[] illegal =
        [
            table.InternTriple(literal, iri, iri), table.InternTriple(iri, blank, iri), table.InternTriple(iri, iri, default),
            table.InternTriple(iri, iri, deepest),
        ];
        illegal.ShouldAllBe(id => !id.IsBound);
    }

    [Fact]
    public void Threads_agree_on_the_ids_of_local_terms()
    {
        var table = new TermTable();
        var ids = new TermId[4][];

        Parallel.For(
            0, ids.Length, thread => ids[thread] = [.. Enumerable.Range(0, 20_000).Select(i => table.Intern(new Literal($"t{i}")))]);

        ids.ShouldAllBe(list => list.SequenceEqual(ids[0]));
        ids[0].Distinct().Count().ShouldBe(20_000);
    }

    [Fact]
    public void A_run_never_sees_a_term_that_was_stored_after_it_began()
    {
        using QuadStore store = StoreOf(":a :p :b");
        using DatasetView view = DatasetView.Open(store);
        TermId before = view.Terms.Intern(Ex("s1"));

        store.AddRange(Batch(1, 100));

        view.Terms.Intern(Ex("s1")).ShouldBe(before);
        TermTable.IsLocal(before).ShouldBeTrue();
    }
}
