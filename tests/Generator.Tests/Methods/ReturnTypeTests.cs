#nullable enable
using System.Collections.Immutable;
using System.Text.Json.Nodes;
using static QueryCompiler.Generator.Tests.Stores;

[assembly: QueryCompiler.SparqlPrefix("", QueryCompiler.Generator.Tests.Stores.Namespace)]

namespace QueryCompiler.Generator.Tests.Methods;

public sealed partial class ReturnTypeTests : IDisposable
{
    private const string Everyone = "SELECT ?name ?age { ?p :name ?name ; :age ?age } ORDER BY ?age";
    private const string OnePerson = "SELECT ?name ?age { $person :name ?name ; :age ?age }";
    private const string Friendships = "CONSTRUCT { ?a a :Friend . GRAPH :g { ?b a :Friend } } { ?a :knows ?b }";
    private const string AsJson =
        """JSON { "who": ?name, "years": ?age } { ?p :name ?name ; :age ?age FILTER (?age < 40) } ORDER BY ?age""";

    private static readonly Person[] ByAge = [new("Bob", 27), new("Carol", 30), new("Alice", 42)];

    private readonly QuadStore store = People();

    private enum Role
    {
        Guest,
        Admin,
    }

    public void Dispose() => store.Dispose();

    [Fact]
    public void Rows_become_records_in_any_collection()
    {
        Sequence(store).ShouldBe(ByAge);
        AsList(store).ShouldBe(ByAge);
        AsArray(store).ShouldBe(ByAge);
        AsReadOnlyList(store).ShouldBe(ByAge);
        AsImmutableArray(store).ToArray().ShouldBe(ByAge);
    }

    [Fact]
    public void A_sequence_runs_anew_for_each_enumeration_and_a_list_runs_at_once()
    {
        IEnumerable<Person> sequence = Sequence(store);
        List<Person> list = AsList(store);
        sequence.Count().ShouldBe(3);

        store.Remove(new Quad(Name("bob"), Name("age"), 27));

        sequence.Count().ShouldBe(2);
        list.Count.ShouldBe(3);
    }

    [Fact]
    public void Tuples_match_by_name_or_else_by_position()
    {
        Named(store).First().ShouldBe((27, "Bob"));
        Unnamed(store).First().ShouldBe(("Bob", 27L));
    }

    [Fact]
    public void Constructors_properties_and_fields_match_without_regard_to_case_and_underscores()
    {
        Profile[] profiles = Profiles(store);

        profiles.Select(p => (p.Id, p.FullName, p.Born, p.Email, p.Role, p.Note)).ShouldBe(
        [
            (Name("alice"), "Alice", new DateOnly(1984, 2, 29), "alice@example.org", Role.Admin, "none"),
            (Name("bob"), "Bob", null, null, Role.Guest, "none"),
        ]);
    }

    [Fact]
    public void One_row_is_the_first_and_no_row_is_null_or_an_error()
    {
        Find(store, Name("bob")).ShouldBe(ByAge[0]);
        Find(store, Name("nobody")).ShouldBeNull();
        FindStruct(store, Name("bob")).ShouldBe(new Point("Bob", 27));
        FindStruct(store, Name("nobody")).ShouldBeNull();
        Youngest(store).ShouldBe(ByAge[0]);
        Should.Throw<InvalidOperationException>(() => Youngest(Of(""))).Message.ShouldContain("Youngest has no solution");
    }

    [Fact]
    public void Single_values_may_be_unbound_if_their_type_is_nullable()
    {
        Count(store).ShouldBe(3);
        Oldest(store).ShouldBe(42);
        Oldest(Of("")).ShouldBeNull();
        Emails(store).ShouldBe(["alice@example.org", null, null]);
    }

    [Fact]
    public void A_value_that_does_not_fit_names_the_variable_the_value_and_the_type()
    {
        using QuadStore odd = Of(""":dan :name "Dan" ; :age "old" .""");

        Should.Throw<InvalidCastException>(() => AsList(odd)).Message.ShouldBe("""?age is "old", which does not fit the type Int32.""");
    }

    [Fact]
    public void Untyped_rows_are_available_too()
    {
        Untyped(store).Variables.ShouldBe(["name", "age"]);
        FirstRow(store)!.Value["name"].ShouldBe("Bob");
        FirstRow(Of("")).ShouldBeNull();
    }

    [Fact]
    public void Ask_gives_a_boolean()
    {
        Knows(store, Name("alice"), Name("bob")).ShouldBeTrue();
        Knows(store, Name("bob"), Name("alice")).ShouldBeFalse();
    }

    [Fact]
    public void Construct_gives_a_stream_a_set_or_the_default_graph()
    {
        QuadStream(store).Count().ShouldBe(6);
        QuadList(store).Count.ShouldBe(4);
        AsDataset(store).GraphNames.ShouldBe([Name("g")]);
        Triples(store).Select(triple => triple.Subject).ShouldBe([Name("alice"), Name("bob")], ignoreOrder: true);
        Describe(store, Name("carol")).Count.ShouldBe(2);
    }

    [Fact]
    public void A_json_query_gives_objects_an_array_or_its_text()
    {
        const string Expected = """[{"who":"Bob","years":27},{"who":"Carol","years":30}]""";

        JsonText(store).ShouldBe(Expected);
        JsonArray(store).ToJsonString().ShouldBe(Expected);
        JsonObjects(store).Select(item => (string?)item["who"]).ShouldBe(["Bob", "Carol"]);
    }

    [Fact]
    public async Task Asynchronous_methods_give_the_same()
    {
        (await StreamAsync(store).ToListAsync()).ShouldBe(ByAge);
        (await SequenceAsync(store, CancellationToken.None)).ShouldBe(ByAge);
        (await FindAsync(store, Name("nobody"))).ShouldBeNull();
        (await JsonObjectsAsync(store).ToListAsync()).Select(item => (string?)item["who"]).ShouldBe(["Bob", "Carol"]);
        (await JsonTextAsync(store)).ShouldBe(JsonText(store));
    }

    [Fact]
    public async Task The_token_of_an_enumeration_cancels_it() =>
        await Should.ThrowAsync<OperationCanceledException>(() => StreamAsync(store).ToListAsync(new CancellationToken(true)).AsTask());

    [SparqlQuery(Everyone)]
    private static partial IEnumerable<Person> Sequence(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial List<Person> AsList(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial Person[] AsArray(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial IReadOnlyList<Person> AsReadOnlyList(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial ImmutableArray<Person> AsImmutableArray(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial IEnumerable<(int Age, string Name)> Named(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial IEnumerable<(string, long)> Unnamed(QuadStore store);

    [SparqlQuery("""
        SELECT * { ?id :name ?full_name ; :role ?ROLE OPTIONAL { ?id :born ?born } OPTIONAL { ?id :email ?email } } ORDER BY ?id
        """)]
    private static partial Profile[] Profiles(QuadStore store);

    [SparqlQuery(OnePerson)]
    private static partial Person? Find(QuadStore store, Iri person);

    [SparqlQuery(OnePerson)]
    private static partial Point? FindStruct(QuadStore store, Iri person);

    [SparqlQuery(Everyone)]
    private static partial Person Youngest(QuadStore store);

    [SparqlQuery("SELECT (COUNT(*) AS ?n) { ?p :name ?name }")]
    private static partial int Count(QuadStore store);

    [SparqlQuery("SELECT (MAX(?age) AS ?oldest) { ?p :age ?age }")]
    private static partial int? Oldest(QuadStore store);

    [SparqlQuery("SELECT ?email { ?p :name ?name OPTIONAL { ?p :email ?email } } ORDER BY ?name")]
    private static partial IEnumerable<string?> Emails(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial SelectResult Untyped(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial Row? FirstRow(QuadStore store);

    [SparqlQuery("ASK { $a :knows $b }")]
    private static partial bool Knows(QuadStore store, Iri a, Iri b);

    [SparqlQuery(Friendships)]
    private static partial IEnumerable<Quad> QuadStream(QuadStore store);

    [SparqlQuery(Friendships)]
    private static partial List<Quad> QuadList(QuadStore store);

    [SparqlQuery(Friendships)]
    private static partial Dataset AsDataset(QuadStore store);

    [SparqlQuery(Friendships)]
    private static partial IEnumerable<Triple> Triples(QuadStore store);

    [SparqlQuery("DESCRIBE $person")]
    private static partial Dataset Describe(QuadStore store, Iri person);

    [SparqlQuery(AsJson)]
    private static partial string JsonText(QuadStore store);

    [SparqlQuery(AsJson)]
    private static partial JsonArray JsonArray(QuadStore store);

    [SparqlQuery(AsJson)]
    private static partial IEnumerable<JsonObject> JsonObjects(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial IAsyncEnumerable<Person> StreamAsync(QuadStore store);

    [SparqlQuery(Everyone)]
    private static partial Task<IEnumerable<Person>> SequenceAsync(QuadStore store, CancellationToken cancellationToken);

    [SparqlQuery(OnePerson)]
    private static partial Task<Person?> FindAsync(QuadStore store, Iri person);

    [SparqlQuery(AsJson)]
    private static partial IAsyncEnumerable<JsonObject> JsonObjectsAsync(QuadStore store);

    [SparqlQuery(AsJson)]
    private static partial Task<string> JsonTextAsync(QuadStore store);

    private record struct Point(string Name, int Age);

    private sealed record Person(string Name, int Age);

    private abstract class Entity(Iri id)
    {
        public Iri Id => id;

        public required string FullName { get; init; }
    }

    private sealed class Profile(Iri id, string note = "none") : Entity(id)
    {
        internal DateOnly? Born;

        public string Note => note;

        public string? Email { get; set; }

        public Role Role { get; init; }
    }
}
