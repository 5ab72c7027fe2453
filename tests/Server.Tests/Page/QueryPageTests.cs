using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>Drives the page in a browser. Every test also fails on a script error, a dialog, or a request that leaves the prefix.</summary>
public sealed class QueryPageTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncDisposable
{
    private const string Data = """
        :mars :name "Mars"@en ; :moons 2 ; :found "1610-01-07"^^<http://www.w3.org/2001/XMLSchema#date> .
        :g { << :mars :colour "red" >> :source :survey }
        """;

    private static readonly string[] Hostile =
    [
        "<script>alert(1)</script>", "<img src=x onerror=alert(1)>", "</td></tr></table><h1>title</h1>", "\"><svg onload=alert(1)>",
        "&lt;b&gt; ${alert(1)} \\n", "tab\tand\nline \"^^<urn:type>", "<< not a triple >>",
    ];

    private readonly ConcurrentQueue<string> faults = new();
    private TestServer server;
    private IPage page;

    private ILocator Cells => page.Locator("#results td");

    [Fact]
    public async Task Data_is_shown_as_text()
    {
        await OpenAsync();
        Term[] values = [.. Hostile.Select(text => new Literal(text)), new Literal("abc\u202Etxt.exe"), new Iri("javascript:alert(1)")];
        server.Store.AddRange(values.Select((value, number) => new Quad(new Iri($"urn:{number}"), new Iri("urn:says"), value)));

        await RunAsync("SELECT ?o { ?s <urn:says> ?o } ORDER BY ?s", "9 rows");
        (await Cells.AllTextContentsAsync()).ShouldBe([.. Hostile, "abc\\u202Etxt.exe", "<javascript:alert(1)>"]);
        await RunAsync("CONSTRUCT WHERE { ?s <urn:says> ?o }", "9 rows");
        Hostile.ShouldBeSubsetOf(await Cells.AllTextContentsAsync());
        await Expect(page.Locator("#results td :not(span, bdi)")).ToHaveCountAsync(0);
        await RunAsync("JSON { 'o': ?o } { ?s <urn:says> ?o }", "9 rows");
        await Expect(page.Locator("#results td *")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Terms_errors_plans_and_downloads()
    {
        await OpenAsync();

        await RunAsync("\nSELECT * { ?s foaf:name ?o }", "Failed");
        await Expect(page.Locator("#error")).ToContainTextAsync("line 2, column 15");
        await Expect(page.Locator("#query .cm-lintRange-error")).ToHaveTextAsync("foaf:name");
        await RunAsync("CONSTRUCT WHERE { GRAPH ?g { ?s ?p ?o } }", "1 row");
        await Expect(Cells).ToHaveTextAsync(["<< :mars :colour \"red\" >>", ":source", ":survey", ":g"]);
        await RunAsync("ASK { ?s :moons 2 }", "1 row");
        await Expect(Cells).ToHaveTextAsync("true");
        await RunAsync("SELECT ?name ?found { ?s :name ?name ; :found ?found }", "1 row");
        await Expect(Cells).ToHaveTextAsync(["Mars@en", "1610-01-07xsd:date"]);

        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#download"));
        download.SuggestedFilename.ShouldBe("results.csv");
        File.ReadAllText(await download.PathAsync()).ShouldBe("name,found\r\nMars,1610-01-07\r\n");
        await page.Locator("#results-tab").PressAsync("ArrowRight");
        await Expect(page.Locator("#plan")).ToContainTextAsync(":found");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Locator("#csharp")).ToContainTextAsync("class");
        await Expect(page.Locator("#csharp-tab")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task An_endless_result_is_cut_short_and_a_long_query_can_be_stopped()
    {
        await OpenAsync();

        await RunAsync($"SELECT * {{ {TestServer.Flood} }}", "First 100,000 rows");
        await page.ClickAsync("#next");
        await Expect(page.Locator("#range")).ToHaveTextAsync("101–200 of 100,000");
        await Expect(Cells).ToHaveCountAsync(300);
        await RunAsync($"SELECT * {{ {TestServer.Flood} FILTER (MD5(STR(?a + ?b + ?c)) = '') }}", "Running");
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.Locator("#status")).ToHaveTextAsync("Stopped");
    }

    [Fact]
    public async Task An_update_asks_for_the_token_and_the_text_and_the_theme_are_kept()
    {
        await OpenAsync();

        await RunAsync("# SELECT\nDELETE WHERE { ?s ?p ?o }", "Failed");
        await page.Keyboard.TypeAsync("sesame\n");
        await Expect(page.Locator("#status")).ToContainTextAsync("Updated");
        server.Store.Count.ShouldBe(1);
        await page.ClickAsync("#theme");
        await page.ReloadAsync();
        await Expect(page.Locator("#query")).ToContainTextAsync("DELETE WHERE");
        await Expect(page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
    }

    public async ValueTask DisposeAsync()
    {
        await (page?.CloseAsync() ?? Task.CompletedTask);
        await (server?.DisposeAsync() ?? default);
        faults.ShouldBeEmpty();
    }

    private async Task OpenAsync()
    {
        page = await chromium.NewPageAsync(new() { ColorScheme = ColorScheme.Light });
        var options = new SparqlServerOptions { AllowUpdate = true, UpdateToken = "sesame" };
        server = await TestServer.StartAsync(Data, _ => { }, (application, store) => application.MapSparql("/data", store, options));
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Dialog += (_, dialog) => faults.Enqueue("A dialog opened: " + dialog.Message);
        page.Request += (_, request) => Note(request.Url, unless: server.Url + "/data");
        page.Console += (_, message) => Note(message.Text, unless: "Failed to load resource: the server responded with a status of 40");
        await page.GotoAsync(server.Url + "/data");

        void Note(string text, string unless)
        {
            if (!text.Contains(unless, StringComparison.Ordinal))
                faults.Enqueue(text);
        }
    }

    private async Task RunAsync(string text, string status)
    {
        // Typing over a selection makes Chromium try to keep its colours in an inline style, and log that the policy forbids it.
        await page.Locator("#query .cm-content").PressAsync("ControlOrMeta+a");
        await page.Keyboard.PressAsync("Backspace");
        await page.Keyboard.InsertTextAsync(TestServer.Prefix + text);
        await page.Keyboard.PressAsync("ControlOrMeta+Enter");
        await Expect(page.Locator("#status")).ToContainTextAsync(status);
    }
}
