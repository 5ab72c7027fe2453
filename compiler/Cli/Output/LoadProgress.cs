using Spectre.Console;

namespace QueryCompiler.Cli;

/// <summary>Shows a progress bar on standard error while a large file is read, if that is a terminal.</summary>
internal static class LoadProgress
{
    // A smaller file is read before a bar could be seen, and drawing one costs start-up time.
    private const long MinimumBytes = 8 << 20;

    /// <summary>Runs <paramref name="read"/>, which reports the bytes that it has read if it is given a way to.</summary>
    public static void Run(Terminal terminal, string path, Func<long> size, Action<Action<long>?> read)
    {
        if (terminal.ShowsErrors && size() is >= MinimumBytes and long bytes)
            Draw(terminal, path, bytes, read);
        else
            read(null);
    }

    private static void Draw(Terminal terminal, string path, long bytes, Action<Action<long>?> read) =>
        Consoles.Over(terminal.Error, isShown: true).Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask(Markup.Escape(VisibleText.Of(path)), maxValue: bytes);
                read(done => task.Value = done);
            });
}
