using System.Globalization;
using System.Text.Json.Nodes;

namespace QueryCompiler.Benchmarks;

/// <summary>Requests a second under wrk, beside Virtuoso. Each looks up another paper, so no cache of query texts can answer it.</summary>
internal static class ServerLookups
{
    public const int Papers = 50_000;

    private const string Placeholder = "NUMBER", Graph = "urn:benchmark";

    public static string Query(object paper) => $$"""
        PREFIX : <http://example.org/>
        SELECT ?title ?year ?doi WHERE {
          <http://example.org/paper/{{paper}}> :title ?title ; :year ?year .
          OPTIONAL { <http://example.org/paper/{{paper}}> :doi ?doi }
        }
        """;

    public static void Run(string[] arguments)
    {
        string data = Path.GetFullPath(arguments[0]);
        using ServerProcess server = Commands.Serve(data, out Uri url);

        // Buffers for all the data.
        using var peer = new VirtuosoServer(
            $"DirsAllowed={Path.GetDirectoryName(data)}", "NumberOfBuffers=680000", "MaxDirtyBuffers=500000", "MaxQueryMem=4G",
            "MaxMemPoolSize=2000000000", $"ThreadsPerQuery={Environment.ProcessorCount}");
        peer.Load(data, Graph);

        // A query's text is appended to each of these.
        Uri ours = new(url, "sparql?query="), virtuoso = new(peer.Url, $"?default-graph-uri={Graph}&query=");
        if (Title(ours) != Title(virtuoso))
            throw new InvalidOperationException("The servers give different answers.");

        // The first round warms both up.
        Rate(ours, seconds: 15, isMeasured: false);
        Rate(virtuoso, seconds: 5, isMeasured: false);
        (double ourRate, double theirRate) = (Rate(ours), Rate(virtuoso));
        Console.WriteLine($"sparqlc  {ourRate,7:0} requests/s, {ourRate / theirRate:0.0} times as many");
        Console.WriteLine($"Virtuoso {theirRate,7:0} requests/s");
    }

    private static string Title(Uri endpoint)
    {
        using var client = new HttpClient { DefaultRequestHeaders = { { "Accept", "application/sparql-results+json" } } };
        string answer = client.GetStringAsync(endpoint.AbsoluteUri + Uri.EscapeDataString(Query(Papers - 1))).Result;
        return (string)JsonNode.Parse(answer)["results"]["bindings"][0]["title"]["value"];
    }

    /// <summary>
    /// Four connections, since that is how many Virtuoso is set to serve at once. The variable WRK can wrap the measured runs,
    /// as in <c>nice -n -5 wrk</c>.
    /// </summary>
    private static double Rate(Uri endpoint, int seconds = 5, bool isMeasured = true)
    {
        string script = Path.GetTempFileName();
        string path = (endpoint.PathAndQuery + Uri.EscapeDataString(Query(Placeholder))).Replace(Placeholder, "\" .. paper .. \"");
        File.WriteAllText(script, $$"""
            local paper = 0
            request = function()
              paper = (paper + 7919) % {{Papers}}
              return wrk.format("GET", "{{path}}", { Accept = "application/sparql-results+json" })
            end
            """);
        string[] options = ["--threads", "1", "--connections", "4", "--duration", $"{seconds}s", "--script", script, endpoint.AbsoluteUri];
        string report = Programs.Run(isMeasured ? Commands.Of("WRK", "wrk", options) : new("wrk", options));
        File.Delete(script);
        return report.Contains("Non-2xx", StringComparison.Ordinal)
            ? throw new InvalidOperationException(report)
            : double.Parse(report.Split("Requests/sec:")[1].Split('\n')[0], CultureInfo.InvariantCulture);
    }
}
