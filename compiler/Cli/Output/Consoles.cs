using Spectre.Console;

namespace QueryCompiler.Cli;

/// <summary>Makes the consoles that tables and progress bars are drawn on.</summary>
internal static class Consoles
{
    // Output that no terminal shows is not wrapped.
    private const int UnlimitedWidth = 1 << 20;

    public static IAnsiConsole Over(TextWriter writer, bool isShown)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isShown ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isShown ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isShown ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Capabilities.Unicode = true;
        if (!isShown)
            console.Profile.Width = UnlimitedWidth;
        return console;
    }
}
