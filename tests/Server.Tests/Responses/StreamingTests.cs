using static QueryCompiler.AspNetCore.Tests.TestServer;

namespace QueryCompiler.AspNetCore.Tests;

public sealed class StreamingTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(50);
    private static readonly string Rows = $"SELECT (:watch(?a + ?b + ?c) AS ?sum) {{ {Flood} }}";
    private static readonly string Total = $"SELECT (SUM(:watch(?a + ?b + ?c)) AS ?sum) {{ {Flood} }}";

    // The function :watch calls this, for every row.
    private static Action onRow;

    private static readonly SparqlEngine Engine = CreateEngine();

    private long rows;

    public StreamingTests() => onRow = () => Interlocked.Increment(ref rows);

    [Fact]
    public async Task A_query_rests_while_its_client_does_not_read_and_ends_when_it_leaves()
    {
        await using TestServer server = await StartAsync(options: new() { MaxConcurrentQueries = 1, Timeout = null }, engine: Engine);

        using (HttpResponseMessage response = await OpenAsync(server, Rows))
        {
            for (long before = -1; before != (before = Interlocked.Read(ref rows));)
                await Task.Delay(200);
            rows.ShouldBeInRange(1, 2_000_000);
        }

        (await server.QueryAsync("ASK {}").WaitAsync(Patience)).ShouldHave(200);
    }

    [Fact]
    public async Task Long_queries_leave_the_pool_free_and_end_when_their_clients_leave()
    {
        int count = Environment.ProcessorCount + 4, poolThreads = 0;
        using var arrivals = new SemaphoreSlim(0);
        using var isFirstRow = new ThreadLocal<bool>(() => true);
        using var leave = new CancellationTokenSource();
        onRow = () =>
        {
            if (isFirstRow.Value)
                arrivals.Release();
            isFirstRow.Value = false;
            Interlocked.Add(ref poolThreads, Thread.CurrentThread.IsThreadPoolThread ? 1 : 0);
            Thread.Sleep(leave.IsCancellationRequested ? 0 : 10);
        };
        var options = new SparqlServerOptions { MaxConcurrentQueries = count, MaxParallelism = 1, Timeout = null };
        await using TestServer server = await StartAsync(options: options, engine: Engine);
        Task[] queries = [.. Enumerable.Range(0, count).Select(_ => OpenAsync(server, Total, leave.Token))];
        foreach (Task _ in queries)
            (await arrivals.WaitAsync(Patience)).ShouldBeTrue();

        Task<Reply> waiting = server.QueryAsync("ASK {}");
        (await server.GetAsync("/")).ShouldHave(200);
        waiting.IsCompleted.ShouldBeFalse();
        await leave.CancelAsync();

        (await waiting.WaitAsync(Patience)).ShouldHave(200);
        poolThreads.ShouldBe(0);
    }

    [Theory]
    [InlineData("text/csv")]
    [InlineData("application/sparql-results+json")]
    public async Task A_failure_in_mid_stream_breaks_the_connection(string type)
    {
        await using TestServer server = await StartAsync(engine: Engine);
        server.Client.DefaultRequestHeaders.Add("Accept", type);
        using HttpResponseMessage response = await OpenAsync(server, Rows);

        onRow = () => throw new TimeoutException("Broken on purpose.");

        response.StatusCode.ShouldBe(HttpStatusCode.OK);
        await Should.ThrowAsync<HttpRequestException>(response.Content.CopyToAsync(Stream.Null));
    }

    [Fact]
    public async Task A_result_of_many_chunks_arrives_whole()
    {
        await using TestServer server = await StartAsync(engine: Engine);

        Reply reply = await server.QueryAsync($"SELECT * {{ {Flood} }} LIMIT 100000", "Accept: text/csv");

        reply.Header("Transfer-Encoding").ShouldBe("chunked");
        reply.Text.Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Distinct().Count().ShouldBe(100_001);
    }

    [Fact]
    public async Task HEAD_does_not_run_the_query()
    {
        await using TestServer server = await StartAsync(engine: Engine);

        Reply reply = await server.SendAsync("HEAD", QueryPath("ASK { FILTER (:watch(1)) }"), null, "Accept: text/csv");

        (reply.Status, reply.MediaType, rows).ShouldBe((200, "text/csv", 0));
    }

    private static SparqlEngine CreateEngine()
    {
        var engine = new SparqlEngine();
        engine.Functions.Add("http://example.org/watch", (Term value) =>
        {
            onRow();
            return value;
        });
        return engine;
    }

    private static Task<HttpResponseMessage> OpenAsync(TestServer server, string query, CancellationToken cancellationToken = default) =>
        server.Client.SendAsync(
            new HttpRequestMessage(HttpMethod.Post, "/sparql") { Content = Body("application/sparql-query", Prefix + query) },
            HttpCompletionOption.ResponseHeadersRead,
            cancellationToken);
}
