namespace QueryCompiler.Generator.Tests.Conformance;

/// <summary>The W3C evaluation suites, through every plan that the generator makes for each case.</summary>
public class W3CSuiteTests
{
    private static readonly Lazy<CompiledCases> CompiledQueries = new(() => Compile(Queries, "QueryResult", (manifest, id) =>
        new QueryCase(manifest, id) is var query ? new CaseText(id, query.Text, query.BaseIri, query.Version) : null));

    private static readonly Lazy<CompiledCases> CompiledUpdates = new(() => Compile(Updates, "void", (manifest, id) =>
        new UpdateCase(manifest, id) is var update ? new CaseText(id, update.Text, update.BaseIri, update.Version) : null));

    public static IEnumerable<object[]> Queries => SparqlSuites.Queries;

    public static IEnumerable<object[]> Updates => SparqlSuites.Updates;

    [Theory]
    [MemberData(nameof(Queries))]
    public void A_query_gives_the_expected_result(string manifest, string id)
    {
        var query = new QueryCase(manifest, id);
        using QuadStore store = Stores.Of(query.ReadData());

        foreach (var run in CompiledQueries.Value.EachPlan(id))
            query.Check(run(store, null));
    }

    [Theory]
    [MemberData(nameof(Updates))]
    public void An_update_leaves_the_expected_quads(string manifest, string id)
    {
        var update = new UpdateCase(manifest, id);

        foreach (var run in CompiledUpdates.Value.EachPlan(id))
        {
            using QuadStore store = Stores.Of(update.ReadData());
            run(store, null);
            update.Check(store.Match(null, null, null, GraphSelector.All));
        }
    }

    private static CompiledCases Compile(IEnumerable<object[]> cases, string returnType, Func<string, string, CaseText> read) =>
        new([.. cases.Select(row => read((string)row[0], (string)row[1]))], returnType);
}
