namespace QueryCompiler.DotNetRdf.Tests;

public class CompiledQueryTests
{
    private static readonly SparqlEngine Engine = new();

    [Theory]
    [InlineData("SELECT * { ?s ?p ?o }")]
    [InlineData("SELECT * { ?a :knows ?b OPTIONAL { ?b :age ?age FILTER (?age > 30) } }")]
    [InlineData("SELECT * { ?s ?p '007'^^<http://www.w3.org/2001/XMLSchema#integer> FILTER NOT EXISTS { ?s ?p 7 } }")]
    [InlineData("SELECT * { <HTTP://Example.ORG:80/a/../%7eb> ?p ?o }")]
    [InlineData("SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g")]
    [InlineData("SELECT * { :a :p ?node GRAPH :g { ?node :p ?o } }")]
    [InlineData("SELECT * { << ?s :p << ?a ?b ?c >> >> :says ?what }")]
    [InlineData("SELECT * FROM * { :a :knows+ ?b }")]
    [InlineData("SELECT * { :a :knows* ?b }")]
    public void A_dotNetRDF_store_and_a_dataset_answer_as_a_quad_store_does(string text)
    {
        CompiledQuery query = Engine.Compile("PREFIX : <http://example.org/> " + text);
        using var store = new QuadStore();
        store.AddRange(Sample.Quads);
        string[] expected = Rows(store);

        expected.ShouldNotBeEmpty();
        Rows(new DotNetRdfSource(Sample.Quads.ToTripleStore())).ShouldBe(expected);
        Rows(new Dataset(Sample.Quads)).ShouldBe(expected);

        string[] Rows(IQuadSource source) => [.. query.Select(source).Select(row => row.ToString().Replace("fr-CA", "fr-ca")).Order()];
    }
}
