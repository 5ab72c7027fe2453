#nullable enable
using static QueryCompiler.Generator.Tests.Stores;

namespace QueryCompiler.Generator.Tests.Methods;

[SparqlPrefix("xsd", "http://www.w3.org/2001/XMLSchema#")]
public sealed partial class ParameterTests : IDisposable
{
    private readonly QuadStore store = People();

    public void Dispose() => store.Dispose();

    [Fact]
    public void Values_become_terms()
    {
        Row row = Echo(store, "text", 7, 1.50m, true, new DateOnly(2024, 2, 29), new Uri("http://example.org/a"), DayOfWeek.Friday);

        row.ShouldBe(
        [
            new Literal("text"), new Literal("7", Xsd.Integer), new Literal("1.50", Xsd.Decimal), new Literal("true", Xsd.Boolean),
            new Literal("2024-02-29", Xsd.Date), Name("a"), new Literal("Friday"),
        ]);
    }

    [Fact]
    public void A_string_is_never_parsed() => Search(store, name: "\" } UNION { ?p :name ?any", minAge: null).ShouldBeEmpty();

    [Fact]
    public void A_nullable_parameter_leaves_its_variable_unbound()
    {
        Search(store, null, null).ShouldBe(["Alice", "Bob", "Carol"]);
        Search(store, "Bob", null).ShouldBe(["Bob"]);
        Search(store, null, 30).ShouldBe(["Alice", "Carol"]);
    }

    [Fact]
    public void Null_is_refused_for_any_other_parameter()
    {
        Should.Throw<ArgumentNullException>(() => FriendCount(store, null!)).ParamName.ShouldBe("person");
        Should.Throw<ArgumentNullException>(() => NamesOf(store, null!)).ParamName.ShouldBe("person");
        Should.Throw<ArgumentException>(() => NamesOf(store, [null!])).ParamName.ShouldBe("person");
    }

    [Fact]
    public void A_collection_is_a_values_block_and_is_read_at_the_call()
    {
        List<Iri> people = [Name("carol"), Name("nobody"), Name("alice")];
        IEnumerable<string> names = NamesOf(store, people);
        people.Clear();

        names.ShouldBe(["Alice", "Carol"]);
        NamesOf(store, people).ShouldBeEmpty();
        Aged(store, 27, 30, 31).ShouldBe(2);
    }

    [Fact]
    public void A_parameter_reaches_subqueries_and_graph_queries()
    {
        FriendCount(store, Name("alice")).ShouldBe(2);
        FromGraphQuery(store, Name("bob")).ShouldBe([Name("carol")]);
    }

    [Fact]
    public void Options_are_honoured()
    {
        LikesTea(store).ShouldBeFalse();
        LikesTea(store, new QueryOptions { UnionDefaultGraph = true }).ShouldBeTrue();
    }

    [Fact]
    public void A_token_stops_a_query_that_would_not_end()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));

        Should.Throw<OperationCanceledException>(() => Endless(store, [.. Enumerable.Range(0, 10_000)], cancellation.Token));
    }

    [Fact]
    public void Any_quad_source_can_be_queried() =>
        NamesOf(new ListSource([.. store.Match(null, null, null, GraphSelector.All)]), [Name("bob")]).ShouldBe(["Bob"]);

    [Fact]
    public void The_text_can_be_in_a_file() => FromFile(store, new DateOnly(1990, 1, 1)).ShouldBe(["Alice"]);

    [SparqlQuery("SELECT $text $integer $amount $flag $day $link $choice { }")]
    private static partial Row Echo(
        QuadStore store, string text, long integer, decimal amount, bool flag, DateOnly day, Uri link, DayOfWeek choice);

    [SparqlQuery("SELECT ?name { ?p :name $name ; :age ?age FILTER (!BOUND($minAge) || ?age >= $minAge) } ORDER BY ?name")]
    private static partial List<string> Search(QuadStore store, string? name, int? minAge);

    [SparqlQuery("SELECT ?name { $person :name ?name } ORDER BY ?name")]
    private static partial IEnumerable<string> NamesOf(IQuadSource source, IEnumerable<Iri> person);

    [SparqlQuery("SELECT (COUNT(*) AS ?n) { ?p :age $age }")]
    private static partial int Aged(QuadStore store, params int[] age);

    [SparqlQuery("SELECT ?n { { SELECT (COUNT(*) AS ?n) { $person :knows ?friend } } }")]
    private static partial int FriendCount(QuadStore store, Iri person);

    [SparqlQuery("SELECT ?o FROM CONSTRUCT { :s :p ?friend } WHERE { $person :knows ?friend } WHERE { ?s ?p ?o }")]
    private static partial Iri[] FromGraphQuery(QuadStore store, Iri person);

    [SparqlQuery("ASK { :alice :likes :tea }")]
    private static partial bool LikesTea(QuadStore store, QueryOptions? options = null);

    [SparqlQuery("ASK { { SELECT ($n AS ?a) {} } { SELECT ($n AS ?b) {} } FILTER (?a + ?b + $n < 0) }")]
    private static partial bool Endless(QuadStore store, int[] n, CancellationToken cancellationToken);

    [SparqlQuery(File = "born-before.rq")]
    private static partial string[] FromFile(QuadStore store, DateOnly day);

    private sealed class ListSource(List<Quad> quads) : IQuadSource
    {
        public bool HoldsTripleTerms => true;

        public IEnumerable<Term> GetGraphNames() => quads.Select(quad => quad.Graph).OfType<Term>().Distinct();

        public IEnumerable<Quad> Match(Term? subject, Iri? predicate, Term? @object, GraphSelector graphs) => quads.Where(quad =>
            quad == new Quad(subject ?? quad.Subject, predicate ?? quad.Predicate, @object ?? quad.Object, quad.Graph)
            && graphs.Includes(quad.Graph));
    }
}
