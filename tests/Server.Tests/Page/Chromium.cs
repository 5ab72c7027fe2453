using Microsoft.Playwright;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>The Chromium on the PATH, started once for a class of tests, when the first of them needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Offline = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"];

    private IPlaywright playwright;
    private IBrowser browser;

    public async Task<IPage> NewPageAsync(BrowserNewPageOptions options)
    {
        string program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        Prerequisites.Require(program is not null, "Chromium on the PATH");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Offline });

        // The first query of a process starts the C# compiler, which takes long on a busy machine.
        Assertions.SetDefaultExpectTimeout(60_000);
        IPage page = await browser.NewPageAsync(options);
        page.SetDefaultTimeout(60_000);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.CloseAsync();
        playwright?.Dispose();
    }
}
