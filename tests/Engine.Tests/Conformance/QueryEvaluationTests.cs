namespace QueryCompiler.Tests.Conformance;

/// <summary>The W3C query suites for SPARQL 1.0 to 1.2 and RDF-star, through code that is compiled at run time.</summary>
public class QueryEvaluationTests
{
    public static IEnumerable<object[]> Cases => SparqlSuites.Queries;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Conforms(string manifest, string id)
    {
        var test = new QueryCase(manifest, id);
        using var store = new QuadStore();
        store.AddRange(test.ReadData());

        CompiledQuery query = Engines.Shared.Compile(test.Text, new SyntaxOptions { BaseIri = test.BaseIri, RdfVersion = test.Version });

        test.Check(query.Execute(store));
        test.Check(query.Execute(store, null, new QueryOptions { Stress = true }));
    }
}
