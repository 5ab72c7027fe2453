using PuppeteerSharp;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>The Chromium on the PATH, started once for a class of tests, when the first of them needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Offline =
        ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IBrowser browser;

    /// <summary>A page that shares no storage with any other, and saves its downloads in <paramref name="downloads"/>.</summary>
    public async Task<IPage> NewPageAsync(string downloads)
    {
        string program = Programs.Find("chromium");
        Prerequisites.Require(program is not null, "Chromium on the PATH");

        // Chromium refuses to start as root with its sandbox on.
        string[] arguments = Environment.IsPrivilegedProcess ? [.. Offline, "--no-sandbox"] : Offline;
        browser ??= await Puppeteer.LaunchAsync(
            new() { ExecutablePath = program, Args = arguments, Timeout = (int)PageAssertions.Patience.TotalMilliseconds });
        IBrowserContext context = await browser.CreateBrowserContextAsync(
            new() { DownloadBehavior = new() { Policy = DownloadPolicy.Allow, DownloadPath = downloads } });
        return await context.NewPageAsync();
    }

    public ValueTask DisposeAsync() => browser?.DisposeAsync() ?? default;
}
