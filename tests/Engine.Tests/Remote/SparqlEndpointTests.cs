using System.Net;
using static QueryCompiler.Tests.Remote.Samples;

namespace QueryCompiler.Tests.Remote;

public sealed class SparqlEndpointTests : IDisposable
{
    private const string Address = "http://remote.test/sparql", Json = "application/sparql-results+json";
    private const string Start = """{"head":{"vars":["s"]},"results":{"bindings":[{"s":{"type":"bnode","value":"b0"}}""";

    private static readonly CompiledQuery Subjects = Compile("SELECT ?s { ?s ?p ?o }");

    private readonly LoopbackWeb web = new();

    public void Dispose() => web.Dispose();

    [Fact]
    public void A_failure_gives_the_status_and_the_message_but_no_secret()
    {
        SparqlEndpoint endpoint = web.Map(Address + "?key=secret", "text/plain", "Out of \u001Bdisk.", 503);
        RemoteException failure = Should.Throw<RemoteException>(() => Subjects.Select(endpoint).ToList());
        failure.StatusCode.ShouldBe(HttpStatusCode.ServiceUnavailable);
        failure.Message.ShouldBe($"<{Address}> answered 503 Service Unavailable. Out of disk.");
    }

    [Theory]
    [InlineData(Json, Start, "cut short or ill-formed")]
    [InlineData("application/sparql-results+xml", "<sparql xmlns='http://www.w3.org/2005/sparql-results#'><head/><results>", "cut short")]
    [InlineData("text/html", "<p>Sign in</p>", "text/html")]
    [InlineData("text/csv", "s\r\n1\r\n", "text/csv")]
    [InlineData(Json, """{"head":{},"boolean":true}""", "instead of rows")]
    public void A_broken_answer_is_an_error(string mediaType, string body, string cause) =>
        Should.Throw<RemoteException>(() => Subjects.Select(web.Map(Address, mediaType, body)).ToList()).Message.ShouldContain(cause);

    [Theory]
    [InlineData("X-SPARQL-MaxRows", "1", "limit of 1 rows")]
    [InlineData("X-SQL-State", "S1TAT", "S1TAT")]
    public void A_header_that_tells_of_a_cut_is_an_error(string header, string value, string cause)
    {
        SparqlEndpoint endpoint = web.Map(Address, (_, response) =>
        {
            response.Headers[header] = value;
            LoopbackWeb.Reply(response, Json, Start + "]}}");
        });
        Should.Throw<RemoteException>(() => Subjects.Select(endpoint).ToList()).Message.ShouldContain(cause);
    }

    [Fact]
    public void A_connection_that_breaks_is_an_error()
    {
        SparqlEndpoint endpoint = web.Map(Address, (_, response) =>
        {
            response.ContentLength64 = 1000;
            LoopbackWeb.Reply(response, "text/tab-separated-values", "?s\n<a>\n");
            response.Abort();
        });
        Should.Throw<RemoteException>(() => Subjects.Select(endpoint).ToList());
    }

    [Fact]
    public void Rows_stream_until_the_caller_or_the_clock_stops_them()
    {
        using var finished = new SemaphoreSlim(0);
        SparqlEndpoint endpoint = web.Map(Address, (_, response) =>
        {
            response.SendChunked = true;
            LoopbackWeb.Reply(response, Json, Start + new string(' ', 1 << 17) + ",");
            finished.Wait();
        });
        using var cancellation = new CancellationTokenSource();
        using IEnumerator<Row> rows = Subjects.Select(endpoint, cancellationToken: cancellation.Token).GetEnumerator();
        rows.MoveNext().ShouldBeTrue();
        cancellation.CancelAfter(20);
        Assert.ThrowsAny<OperationCanceledException>(() => rows.MoveNext());
        Should.Throw<QueryTimeoutException>(
            () => Subjects.Select(endpoint, options: new() { Timeout = TimeSpan.FromMilliseconds(50) }).ToList());
        finished.Release(2);
    }

    [Fact]
    public void Blank_nodes_of_two_responses_differ()
    {
        SelectResult rows = Subjects.Select(web.Map(Address, Json, Start + "]}}"));
        rows.Single()["s"].ShouldBeOfType<BlankNode>().ShouldNotBe(rows.Single()["s"]);
    }

    [Fact]
    public void The_dataset_comes_from_the_options_then_the_query_then_the_endpoint()
    {
        using QuadStore store = Store(Graphs);
        web.Serve(Address, store);
        var endpoint = new SparqlEndpoint(web.Client, new Uri(Address)) { DefaultGraphs = [Named("c")] };
        CompiledQuery plain = Compile("SELECT ?s { ?s :grows :kale }"), from = Compile("SELECT ?s FROM :b { ?s :grows [] }");

        plain.Select(endpoint).Show().ShouldBe(":cy");
        from.Select(endpoint).Show().ShouldBe(":ann; :bob");
        from.Select(endpoint, options: new() { DefaultGraphs = [Named("a")] }).Show().ShouldBe(":ann; :ann");
        Should.Throw<NotSupportedException>(() => plain.Select(endpoint, options: new() { UnionDefaultGraph = true }))
            .Message.ShouldContain("FROM *");
    }

    [Fact]
    public void It_is_a_quad_source()
    {
        using QuadStore store = Store(People + Graphs);
        IQuadSource source = web.Serve(Address, store);
        source.GetGraphNames().ShouldBe(store.GetGraphNames(), ignoreOrder: true);
        foreach (GraphSelector graphs in new[] { GraphSelector.All, GraphSelector.Default, GraphSelector.AnyNamed,
            GraphSelector.Named(Named("b")) })
            source.Match(null, Named("knows"), null, graphs).ShouldBe(store.Match(null, Named("knows"), null, graphs), ignoreOrder: true);
    }

    [Fact]
    public void Explain_shows_the_text_and_sends_nothing()
    {
        Compile("CONSTRUCT { GRAPH :g { ?s :p $o } } { ?s :q $o }").Explain(web.Map(Address, Json, ""), new() { ["o"] = "x" }).Plan
            .ShouldBe("SELECT ?s\nWHERE {\n  ?s <http://example.org/q> \"x\" .\n}\n");
        web.Requests.ShouldBeEmpty();
    }

    [Fact]
    public void An_update_that_a_redirect_lost_is_an_error()
    {
        using var following = new LoopbackWeb(clientFollowsRedirects: true);
        following.Redirect(Address, "http://remote.test/form", 301);
        following.Map("http://remote.test/form", "text/html", "<form></form>");
        var endpoint = new SparqlEndpoint(following.Client, new Uri("http://remote.test/query"), new Uri(Address));
        Should.Throw<RemoteException>(() => Engines.Shared.Update(endpoint, "CLEAR ALL")).Message.ShouldContain("may not have run");
    }
}
