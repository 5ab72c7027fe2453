using static QueryCompiler.Engine.Tests.Library.Sample;

namespace QueryCompiler.Engine.Tests.Library;

public sealed class ParameterTests : IDisposable
{
    private readonly QuadStore store = People();

    public void Dispose() => store.Dispose();

    [Fact]
    public void One_query_serves_any_values()
    {
        CompiledQuery query = Compile("SELECT ?name { ?p :name ?name ; :age ?age FILTER (?age >= $minAge) } ORDER BY ?name");
        query.Select<string>(store, new() { ["minAge"] = 30 }).ShouldBe(["Ann"]);
        query.Select<string>(store, new() { ["minAge"] = 2.5 }).ShouldBe(["Ann", "Bo"]);
        query.Select<string>(store).ShouldBeEmpty();
    }

    [Fact]
    public void A_parameter_reaches_subqueries_and_templates() =>
        Compile("CONSTRUCT { $who :years ?age } { { SELECT ?age { $who :age ?age } } }")
            .Construct(store, new() { ["who"] = Iri("bo") }).ShouldBe([new Quad(Iri("bo"), Iri("years"), 29)]);

    [Fact]
    public void A_described_parameter_needs_a_solution_even_beside_a_named_resource() =>
        Compile("DESCRIBE $who :cy WHERE { $who :age 99 }")
            .Construct(store, new() { ["who"] = Iri("bo") }).ShouldBe([new Quad(Iri("cy"), Iri("name"), "Cy")]);

    [Fact]
    public void A_value_is_never_read_as_query_text() =>
        Compile("ASK { ?p :name $name }").Ask(store, new() { ["name"] = "Ann' } UNION { ?s ?p ?o } #" }).ShouldBeFalse();

    [Fact]
    public void Null_leaves_the_variable_unbound() =>
        Compile("SELECT ?p { ?p :name $name }").Select(store, new() { ["name"] = null }).Count().ShouldBe(3);

    [Fact]
    public void A_collection_acts_as_VALUES() =>
        Compile("SELECT ?age { ?p :name $name ; :age ?age } ORDER BY ?age")
            .Select<int>(store, new QueryParameters().SetValues("name", ["Bo", "Nobody", "Ann"])).ShouldBe([29, 41]);

    [Fact]
    public void A_result_keeps_the_values_that_it_was_made_with()
    {
        var parameters = new QueryParameters { ["name"] = "Ann" };
        IEnumerable<Iri> result = Compile("SELECT ?p { ?p :name $name }").Select<Iri>(store, parameters);
        parameters["name"] = "Bo";
        result.ShouldBe([Iri("ann")]);
    }

    [Fact]
    public void A_misspelt_name_is_refused() =>
        Should.Throw<ArgumentException>(() => Compile("SELECT ?p { ?p :name $name }").Select(store, new() { ["nmae"] = "Ann" }))
            .Message.ShouldContain("no variable named 'nmae'. Did you mean 'name'?");
}
