using System.Diagnostics;
using PuppeteerSharp;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>Assertions on a page, which changes by itself. Each is tried again until it holds, or the time is up.</summary>
internal static class PageAssertions
{
    // The first query of a process starts the C# compiler, which takes long on a busy machine.
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>The text of each element that a CSS selector finds. After <c>>>></c> it goes on inside an editor's shadow root.</summary>
    public static Task<string[]> TextsAsync(this IPage page, string selector) => page.EvaluateFunctionAsync<string[]>("""
        selector => {
          const [outer, inner] = selector.split(" >>> ");
          const found = inner ? document.querySelector(outer).shadowRoot.querySelectorAll(inner) : document.querySelectorAll(outer);
          return [...found].map(element => element.textContent);
        }
        """, selector);

    public static Task ShouldShowAsync(this IPage page, string selector, params string[] texts) =>
        EventuallyAsync(async () => (await page.TextsAsync(selector)).ShouldBe(texts, selector));

    public static Task ShouldMentionAsync(this IPage page, string selector, string part) =>
        EventuallyAsync(async () => (await page.TextsAsync(selector)).ShouldHaveSingleItem(selector).ShouldContain(part, Case.Sensitive));

    public static async Task EventuallyAsync(Func<Task> assert)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(25))
        {
            try
            {
                await assert();
                return;
            }
            catch (ShouldAssertException) when (clock.Elapsed < Patience)
            {
                // The page may not have got there yet.
            }
        }
    }
}
