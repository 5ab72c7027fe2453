using System.Globalization;
using System.Text;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>The W3C's cases for the SPARQL Protocol and the Graph Store Protocol, each against a server of its own.</summary>
public sealed class W3CSuiteTests
{
    private const string Suites = "rdf-tests/sparql/sparql11/";
    private const string Ht = "http://www.w3.org/2011/http#";
    private const string Cnt = "http://www.w3.org/2011/content#";
    private const string Ut = "http://www.w3.org/2009/sparql/tests/test-update#";

    private Manifest manifest;
    private (string Variable, string Value) location = ("$none$", "");

    public static IEnumerable<object[]> Cases =>
        Manifest.Cases(Suites + "protocol/manifest.ttl").Concat(Manifest.Cases(Suites + "graph-store-protocol/manifest.ttl"));

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task The_server_conforms(string path, string id)
    {
        ManifestEntry entry = Manifest.Load(path)[id];
        manifest = entry.Manifest;
        string host = Text(entry.Action, Ht + "connectionAuthority");
        await using TestServer server = await TestServer.StartAsync(options: new() { AllowUpdate = true, AllowedHosts = [host] });
        foreach (Term data in manifest.Objects(entry.Node, Ut + "graphData"))
        {
            var graph = new Iri(Text(data, "http://www.w3.org/2000/01/rdf-schema#label"));
            server.Store.Insert(Manifest.ReadData(manifest.Object(data, Ut + "graph")), graph);
        }

        Term[] requests = [.. manifest.List(manifest.Object(entry.Action, Ht + "requests"))];
        requests.ShouldNotBeEmpty();
        foreach (Term request in requests)
        {
            // The manifests leave the paths to the server. A case about updates starts with one, and goes on with queries.
            bool isUpdate = id.Contains("update_", StringComparison.Ordinal) || id.EndsWith("updates", StringComparison.Ordinal);
            string target = Text(request, Ht + "absolutePath");
            target = target.StartsWith("/gsp", StringComparison.Ordinal) ? "/graphs" + target["/gsp".Length..]
                : (isUpdate && request == requests[0] ? "/update" : "/sparql") + target["/sparql/".Length..];
            HttpContent body = manifest.Object(request, Ht + "body") is { } content ? TestServer.Body(null, BytesOf(content)) : null;
            string[] headers = ["Host: " + host, .. Headers(request).Select(header => $"{header.Name}: {header.Value}")];
            Check(await server.SendAsync(Text(request, Ht + "methodName"), target, body, headers), manifest.Object(request, Ht + "resp"));
        }
    }

    private static bool Matches(int status, Term expected) => ((Iri)expected).Value.Split('#')[^1] switch
    {
        [.., char digit, 'x', 'x'] => status.ToString(CultureInfo.InvariantCulture)[0] == digit,
        var name => status == (int)Enum.Parse<HttpStatusCode>(name),
    };

    private void Check(Reply reply, Term expected)
    {
        manifest.Objects(expected, Manifest.Mf + "expectedStatus")
            .ShouldContain(status => Matches(reply.Status, status), $"{reply.Status} {reply.Text}");
        foreach ((string name, string value) in Headers(expected))
            reply.Header(name).ShouldBe(value);
        if (Text(expected, Manifest.Mf + "expectedLocation") is string variable)
            location = (variable, reply.Header("Location").ShouldNotBeNull());
        if (Text(expected, Manifest.Mf + "expectedBoolean") is string answer)
            reply.Result.ShouldBeOfType<AskResult>().Value.ShouldBe(bool.Parse(answer));
        if (manifest.Object(expected, Ht + "body") is { } body)
            reply.Quads.ShouldBeIsomorphicTo(RdfReader.Parse(Text(body, Cnt + "chars"), RdfFormat.FromMediaType(reply.MediaType)));
        if (Text(expected, Manifest.Mf + "expectedFormat") is string format)
        {
            object result = format is "RDF" ? reply.Quads : reply.Result;
            result.ShouldBeOfType(format switch { "RDF" => typeof(List<Quad>), "boolean" => typeof(AskResult), _ => typeof(SelectResult) });
        }
    }

    private IEnumerable<(string Name, string Value)> Headers(Term message) => manifest.List(manifest.Object(message, Ht + "headers"))
        .Select(header => (Text(header, Ht + "fieldName"), Text(header, Ht + "fieldValue")));

    private byte[] BytesOf(Term content) =>
        Encoding.GetEncoding(Text(content, Cnt + "characterEncoding")).GetBytes(Text(content, Cnt + "chars"));

    private string Text(Term subject, string predicate) =>
        (manifest.Object(subject, predicate) as Literal)?.LexicalForm.Replace(location.Variable, location.Value, StringComparison.Ordinal);
}
