using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace QueryCompiler.Tests.Peers;

/// <summary>Real and benchmark queries give the same values as Jena. <c>PEER_SCALE=1</c> runs the workloads at full size.</summary>
public sealed partial class JenaAgreementTests : IDisposable
{
    private const string Lv2 = "/usr/lib/lv2";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    // The smallest scales that have the paper and the record which the lookups name.
    [Theory]
    [InlineData("papers", "0.1", 24)]
    [InlineData("cohort", "0.24", 8)]
    public void Workload_queries_agree(string workload, string scale, int count)
    {
        Jena.Require();
        Prerequisites.Require(File.Exists("/usr/bin/python3"), "python3");
        string data = Path.Combine(folder.Path, workload == "papers" ? "papers.nt" : "cohort.nq");
        using (FileStream file = File.Create(data))
        {
            scale = Environment.GetEnvironmentVariable("PEER_SCALE") ?? scale;
            Programs.Run(new("python3", [Prerequisites.Shared("workload/generate.py"), workload, scale]), file);
        }

        string[] queries = [.. Directory.GetFiles(Prerequisites.Shared("workload/" + workload), "*.rq").Order().Select(File.ReadAllText)];
        queries.Length.ShouldBe(count);
        ShouldAgree(data, queries);
    }

    [Fact]
    public void A_report_on_the_LV2_vocabularies_agrees()
    {
        Jena.Require();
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

    /// <summary>Jena has no composite datasets, but it names the union graph, and a composition is a FROM for each member.</summary>
    private static string ForJena(string query) => ComposedDefaultGraph().Replace(
        query.Replace("FROM *", "FROM <urn:x-arq:UnionGraph>"),
        composition => string.Concat(composition.Groups["member"].Captures.Select(member => $"FROM {member} ")));

    private static IEnumerable<string> Objects(JsonArray array) => array.Select(item => item.ToJsonString()).Order(StringComparer.Ordinal);

    private void ShouldAgree(string data, params string[] queries)
    {
        using var store = new QuadStore();
        store.AddRange(RdfReader.Read(data));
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
}
