using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace QueryCompiler.Tests.Peers;

/// <summary>Real and benchmark queries give the same values as Jena. <c>PEER_SCALE=1</c> runs the workloads at full size.</summary>
public sealed partial class JenaAgreementTests : IDisposable
{
    private const string Lv2 = "/usr/lib/lv2";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("papers", "0.04", 24)]
    [InlineData("cohort", "0.02", 8)]
    public void Workload_queries_agree(string workload, string scale, int count)
    {
        JenaLibrary.Require();
        Prerequisites.Require(File.Exists("/usr/bin/python3"), "python3");
        string data = Path.Combine(folder.Path, workload == "papers" ? "papers.nt" : "cohort.nq");
        string? chosenScale = Environment.GetEnvironmentVariable("PEER_SCALE");
        using (FileStream file = File.Create(data))
            Programs.Run(new("python3", [Prerequisites.Shared("workload/generate.py"), workload, chosenScale ?? scale]), file);

        string[] queries = [.. Directory.GetFiles(Prerequisites.Shared("workload/" + workload), "*.rq").Order().Select(File.ReadAllText)];
        queries.Length.ShouldBe(count);

        // The small datasets end before the paper and the record that the lookups name.
        ShouldAgree(data, chosenScale is null ? [.. queries.Select(query => query.Replace("/4711>", "/47>"))] : queries);
    }

    [Fact]
    public void A_report_on_the_LV2_vocabularies_agrees()
    {
        JenaLibrary.Require();
        Prerequisites.Require(Directory.Exists(Lv2), "Debian's lv2-dev");
        ShouldAgree(Lv2, """
            PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
            SELECT ?class ?label (COUNT(DISTINCT ?property) AS ?properties) (COUNT(?range) AS ?ranges) (MIN(STR(?name)) AS ?first)
            WHERE {
              ?property rdfs:domain ?class ; rdfs:label ?name .
              OPTIONAL { ?class rdfs:label ?label }
              OPTIONAL { ?property rdfs:range ?range }
              FILTER isIRI(?class)
            }
            GROUP BY ?class ?label
            ORDER BY DESC(?properties) ?class STR(?label)
            """);
    }

    /// <summary>The same question in terms that Jena has, and can answer in time.</summary>
    private static string ForJena(string query)
    {
        query = query.Replace("FROM *", "FROM <urn:x-arq:UnionGraph>");
        query = ComposedDefaultGraph().Replace(query, match =>
            string.Concat(match.Groups["member"].Captures.Select(name => $"FROM {name} ")));

        // Jena has no index on the parts of quoted triples. This keeps their pattern first, where it is scanned only once.
        return QuotedPattern().Replace(query, "$0 BIND (true AS ?scanned)");
    }

    private static IEnumerable<string> Objects(JsonArray array) => array.Select(item => item.ToJsonString()).Order(StringComparer.Ordinal);

    private void ShouldAgree(string data, params string[] queries)
    {
        using var store = new QuadStore();
        store.Load(data);
        foreach ((string query, string answer) in queries.Zip(Jena.Answer(data, queries.Select(ForJena), folder)))
        {
            switch (Engines.Shared.Compile(query).Execute(store))
            {
                case SelectResult rows:
                    rows.ShouldNotBeEmpty(query);
                    TableComparison.For(query).Check(rows, (SelectResult)ResultReader.Read(answer));
                    break;
                case ConstructResult quads:
                    quads.ShouldNotBeEmpty(query);
                    quads.ShouldBeIsomorphicTo(RdfReader.Read(answer));
                    break;
                case var objects:
                    Objects(((JsonQueryResult)objects).ToJsonArray()).ShouldBe(Objects(JsonNode.Parse(File.ReadAllText(answer)).AsArray()));
                    break;
            }
        }
    }

    [GeneratedRegex(@"COMPOSE GRAPH (\S+) \((?:\s+(?<member>[^\s)]+))+\s*\)\s*FROM \1")]
    private static partial Regex ComposedDefaultGraph();

    [GeneratedRegex("<<.*")]
    private static partial Regex QuotedPattern();
}
