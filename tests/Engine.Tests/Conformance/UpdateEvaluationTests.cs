namespace QueryCompiler.Tests.Conformance;

/// <summary>The W3C update suites for SPARQL 1.1, 1.2 and RDF-star.</summary>
public class UpdateEvaluationTests
{
    public static IEnumerable<object[]> Cases => SparqlSuites.Updates;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Conforms_in_memory(string manifest, string id)
    {
        var test = new UpdateCase(manifest, id);
        using var store = new QuadStore();
        store.AddRange(test.ReadData());

        Update(store, test);

        test.Check(store.Match());
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Conforms_on_disk(string manifest, string id)
    {
        var test = new UpdateCase(manifest, id);
        using var folder = new ScratchFolder();
        using (QuadStore store = QuadStore.Open(folder.Path))
            store.AddRange(test.ReadData());

        using (QuadStore store = QuadStore.Open(folder.Path))
            Update(store, test);

        using QuadStore reopened = QuadStore.Open(folder.Path);
        test.Check(reopened.Match());
    }

    private static void Update(QuadStore store, UpdateCase test) =>
        Engines.Shared.Update(store, test.Text, syntax: new() { BaseIri = test.BaseIri, RdfVersion = test.Version });
}
