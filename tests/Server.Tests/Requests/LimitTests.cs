using System.IO.Compression;
using System.Text;
using static QueryCompiler.AspNetCore.Tests.TestServer;

namespace QueryCompiler.AspNetCore.Tests;

public sealed class LimitTests
{
    private const string Statement = "<urn:s> <urn:p> <urn:o> .\n";

    private static readonly SparqlServerOptions Small = new() { AllowUpdate = true, MaxRequestBytes = 1000, MaxUploadBytes = 2000 };

    [Theory]
    [InlineData("/sparql", "application/sparql-query", "ASK {}", 1000)]
    [InlineData("/update", "application/x-www-form-urlencoded", "update=CLEAR+ALL", 1000)]
    [InlineData("/graphs?default", "text/turtle", Statement, 2000)]
    public async Task A_body_is_limited_however_it_is_sent(string path, string type, string text, int limit)
    {
        await using TestServer server = await StartAsync(options: Small);
        foreach (string header in (string[])["Accept: */*", "Transfer-Encoding: chunked", "Content-Encoding: gzip"])
        {
            (await SendAsync(limit)).Status.ShouldBeInRange(200, 204);
            (await SendAsync(limit + 1)).ShouldHave(413, "larger than the limit");

            Task<Reply> SendAsync(int length)
            {
                byte[] bytes = Encoding.UTF8.GetBytes(text.PadRight(length));
                return server.SendAsync("POST", path, Body(type, header is "Content-Encoding: gzip" ? Gzip(bytes) : bytes), header);
            }
        }
    }

    [Fact]
    public async Task Compression_that_no_header_announces_is_limited_too()
    {
        await using TestServer server = await StartAsync(options: Small);
        byte[] packed = Gzip(Encoding.UTF8.GetBytes(Statement.PadRight(1500)));
        using var twoFiles = new MultipartFormDataContent { { Body(null, packed), "a", "a.nt" }, { Body(null, packed), "b", "b.nt" } };

        (await PutAsync(Body("text/turtle", Gzip(new byte[1 << 20])))).ShouldHave(413, "decompressed");
        (await PutAsync(twoFiles)).ShouldHave(413, "decompressed");
        (await PutAsync(Body("text/turtle", Gzip(packed)))).ShouldHave(415, "more than once");
        (await PutAsync(Body("text/turtle", packed[..^9]), "Content-Encoding: gzip")).ShouldHave(400, "cut off");
        (await PutAsync(Body("text/turtle", packed), "Content-Encoding: compress")).ShouldHave(415, "gzip");
        server.Store.Count.ShouldBe(0);
        (await PutAsync(Body("text/turtle", packed))).ShouldHave(204);
        server.Store.Count.ShouldBe(1);

        Task<Reply> PutAsync(HttpContent body, params string[] headers) => server.SendAsync("PUT", "/graphs?default", body, headers);
    }

    [Fact]
    public async Task An_upload_may_exceed_the_web_servers_own_limit()
    {
        await using TestServer server = await StartAsync(options: Writable);

        (await server.SendAsync("PUT", "/graphs/large", Body("text/turtle", new string('\n', 31_000_000) + Statement))).ShouldHave(201);
    }

    [Fact]
    public async Task Time_is_limited_also_for_an_update_which_then_changes_nothing()
    {
        await using TestServer server = await StartAsync(options: new() { AllowUpdate = true, Timeout = TimeSpan.FromSeconds(0.2) });
        string endless = $"{{ {Flood} FILTER (MD5(STR(?a + ?b + ?c)) = '') }}";

        (await server.QueryAsync("SELECT * " + endless)).ShouldHave(503, "timed out after 0.2 s");
        (await server.UpdateAsync("INSERT DATA { :s :p :o }; INSERT { :s :p ?a } WHERE " + endless)).ShouldHave(503, "timed out");

        server.Store.Count.ShouldBe(0);
    }

    [Fact]
    public async Task Memory_is_limited_also_for_a_format_that_does_not_stream()
    {
        await using TestServer server = await StartAsync(options: new() { MemoryLimit = 8 << 20 });
        string statements = $"CONSTRUCT {{ [] :p ?a }} {{ {Flood} }} LIMIT 10000";

        (await server.QueryAsync($"SELECT * {{ {Flood} }} ORDER BY ?c")).ShouldHave(503, "memory");
        (await server.QueryAsync(statements, "Accept: application/ld+json")).ShouldHave(503, "JSON-LD");
        (await server.QueryAsync(statements)).Quads.Count.ShouldBe(10_000);
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}
