using System.Diagnostics;
using VDS.RDF;
using VDS.RDF.Query;
using VDS.RDF.Storage;
using VDS.RDF.Update;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>Other people's clients, unchanged.</summary>
public sealed class ClientTests
{
    [Fact]
    public async Task DotNetRdf_queries_updates_and_keeps_graphs()
    {
        await using TestServer server = await TestServer.StartAsync(options: TestServer.Writable);
        var queries = new SparqlQueryClient(server.Client, new Uri(server.Url + "/sparql"));
        var updates = new SparqlUpdateClient(server.Client, new Uri(server.Url + "/update"));
        using var graphs = new SparqlHttpProtocolConnector(server.Url + "/graphs");

        await updates.UpdateAsync("INSERT DATA { <urn:s> <http://example.org/p> 'a+é'@fr }");
        SparqlResultSet rows = await queries.QueryWithResultSetAsync("SELECT ?o { ?s ?p ?o }");
        IGraph constructed = await queries.QueryWithResultGraphAsync("CONSTRUCT WHERE { ?s ?p ?o }");
        using Graph named = new() { BaseUri = new Uri("http://example.org/g") }, loaded = new();
        named.Assert(constructed.Triples);
        graphs.SaveGraph(named);
        graphs.LoadGraph(loaded, "http://example.org/g");

        rows.Results.Single()["o"].ToString().ShouldBe("a+é@fr");
        (await queries.QueryWithResultSetAsync("ASK { GRAPH <http://example.org/g> { <urn:s> ?p 'a+é'@fr } }")).Result.ShouldBeTrue();
        loaded.Triples.ShouldBe(constructed.Triples);
        graphs.DeleteGraph("http://example.org/g");
        graphs.HasGraph("http://example.org/g").ShouldBeFalse();
        await Should.ThrowAsync<RdfQueryException>(queries.QueryWithResultSetAsync("SELECT {"));
    }

    [Fact]
    public async Task SPARQLWrapper_queries_and_updates()
    {
        Prerequisites.Require(Directory.Exists("/usr/lib/python3/dist-packages/SPARQLWrapper"), "Debian's python3-sparqlwrapper");
        await using TestServer server = await TestServer.StartAsync(options: new() { AllowUpdate = true, UpdateToken = "sesame" });
        string[] arguments = ["-Xutf8", Source("sparqlwrapper_client.py"), server.Url, "sesame"];

        Programs.Run(new ProcessStartInfo("/usr/bin/python3", arguments)).ShouldBe("""
            json a+é
            json a+é
            json a+é
            xml a+é
            csv o a+é
            tsv ?o "a+é"
            ask True
            turtle <urn:s> <urn:p> "a+é" .
            rdf 1
            graph named
            refused True

            """);
    }

    [Fact]
    public async Task Jena_queries_updates_and_keeps_graphs()
    {
        JenaLibrary.Require();
        await using TestServer server = await TestServer.StartAsync(options: TestServer.Writable);

        JenaLibrary.Run(Source("JenaClient.java"), server.Url).ShouldBe("""
            select a+é@fr
            ask true
            construct 1
            describe 1
            dataset http://example.org/h
            quads urn:x:out
            json urn:x:s
            refused 400

            """);
    }

    private static string Source(string name) => Path.Combine(AppContext.BaseDirectory, "Clients", name);
}
