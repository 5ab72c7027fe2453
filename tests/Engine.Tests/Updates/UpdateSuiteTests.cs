namespace QueryCompiler.Tests.Updates;

public class UpdateSuiteTests
{
    private static readonly SparqlEngine Engine = new();

    public static IEnumerable<object[]> Cases => SparqlSuites.Updates;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Conforms(string manifest, string id)
    {
        var test = new UpdateCase(manifest, id);
        using var store = new QuadStore();
        store.AddRange(test.ReadData());
        Engine.Update(store, test.Text, new() { BaseIri = test.BaseIri, RdfVersion = test.Version });
        test.Check(store.Match());
    }
}
