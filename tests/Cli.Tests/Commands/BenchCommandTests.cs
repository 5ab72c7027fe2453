using System.Text.Json.Nodes;

namespace QueryCompiler.Cli.Tests.Commands;

public sealed class BenchCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Sparqlc tool = Sparqlc.Reading("<urn:a> <urn:p> 1, 2, 3 .");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_JSON_report_has_each_query_under_its_path()
    {
        string query = folder.Write("all.rq", "SELECT * { ?s ?p ?o }");

        JsonNode report = JsonNode.Parse(tool.Call("bench", "--data", "-", "--format", "json", query).Output);

        JsonNode timing = report["queries"].AsArray().Single();
        ((string)timing["query"], (int)timing["rows"]).ShouldBe((query, 3));
        new[] { report["loadMs"], timing["firstMs"], timing["medianMs"] }.ShouldAllBe(time => (double)time > 0);
    }

    [Fact]
    public void The_table_counts_distinct_quads_and_gives_the_size_of_the_store()
    {
        string report = tool.Call("bench", "--data", "-", folder.Write("one.rq", "CONSTRUCT { ?s ?p ?s } { ?s ?p ?o }")).Output;

        report.ShouldMatch(@"^Loaded 3 quads in .* bytes per quad");
        report.ShouldContain("one.rq │ 1 ");
    }
}
