using static QueryCompiler.Engine.Tests.Library.Sample;

namespace QueryCompiler.Engine.Tests.Library;

public sealed class TypedRowTests : IDisposable
{
    private readonly QuadStore store = People();
    private readonly CompiledQuery people =
        Compile("SELECT ?full_name ?age { ?p :name ?full_name OPTIONAL { ?p :age ?age } } ORDER BY ?full_name");

    public void Dispose() => store.Dispose();

    [Fact]
    public void Maps_a_record_by_name() =>
        people.Select<Person>(store).ShouldBe([new Person("Ann", 41), new Person("Bo", 29), new Person("Cy", null)]);

    [Fact]
    public void Maps_settable_members() =>
        people.Select<Card>(store).Select(card => (card.FullName, card.Age)).First().ShouldBe(("Ann", (Term)41));

    [Fact]
    public void Maps_a_tuple_by_position() => people.Select<(string, double?)>(store).First().ShouldBe(("Ann", 41.0));

    [Fact]
    public void Maps_a_long_tuple() =>
        Compile("SELECT * { VALUES (?a ?b ?c ?d ?e ?f ?g ?h ?i) { (1 2 3 4 5 6 7 8 9) } }")
            .Select<(int, int, int, int, int, int, int, int, int)>(store).Single().ShouldBe((1, 2, 3, 4, 5, 6, 7, 8, 9));

    [Fact]
    public void A_value_that_does_not_fit_names_the_variable_the_value_and_the_type()
    {
        string message = Should.Throw<InvalidCastException>(() => people.Select<(int, int)>(store).ToList()).Message;
        message.ShouldSatisfyAllConditions(
            () => message.ShouldContain("?full_name"), () => message.ShouldContain("Ann"), () => message.ShouldContain("int"));
    }

    [Fact]
    public void An_unbound_variable_needs_a_nullable_member() =>
        Should.Throw<InvalidCastException>(() => people.Select<Aged>(store).ToList()).Message.ShouldContain("?age");

    [Fact]
    public void A_type_that_does_not_fit_is_refused_before_the_query_runs()
    {
        Should.Throw<InvalidOperationException>(() => people.Select<Misspelt>(store)).Message.ShouldContain("'Nmae' has no variable");
        Should.Throw<InvalidOperationException>(() => people.Select<string>(store)).Message.ShouldContain("one variable");
        Should.Throw<InvalidOperationException>(() => people.Ask(store)).Message.ShouldBe(
            "This is a SELECT query. Run it with Select or Execute.");
    }

    [Fact]
    public async Task Rows_can_be_awaited()
    {
        (await people.SelectAsync<Person>(store).ToListAsync()).ShouldBe(people.Select<Person>(store));
        (await Compile("ASK { :ann :knows :bo }").AskAsync(store)).ShouldBeTrue();
        (await Compile("DESCRIBE :bo").ConstructAsync(store).CountAsync()).ShouldBe(2);
        (await Compile("JSON { 'n': ?n } { BIND (1 AS ?n) }").JsonAsync(store).SingleAsync()).ToJsonString().ShouldBe("""{"n":1}""");
    }

    [Fact]
    public async Task Awaited_rows_before_a_failure_are_delivered()
    {
        List<Aged> delivered = [];
        await Should.ThrowAsync<InvalidCastException>(async () =>
        {
            await foreach (Aged row in people.SelectAsync<Aged>(store))
                delivered.Add(row);
        });
        delivered.ShouldBe([new Aged(41), new Aged(29)]);
    }

    public sealed record Person(string FullName, int? Age, string Note = "none");

    public sealed record Aged(int Age);

    public sealed record Misspelt(string Nmae);

    public sealed class Card
    {
        public required string FullName { get; init; }

        public Term? Age { get; set; }
    }
}
