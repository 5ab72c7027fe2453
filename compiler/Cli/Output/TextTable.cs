using Spectre.Console;

namespace QueryCompiler.Cli;

/// <summary>Draws rows of text as a table. A cell is never read as markup, and shows its control characters as escapes.</summary>
internal static class TextTable
{
    // The widths of the columns need all rows. Drawing a table for each so many keeps a long result streaming, in level memory.
    private const int RowsPerTable = 1000;

    /// <summary>Returns the number of rows.</summary>
    public static long Write(Terminal terminal, IReadOnlyList<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        IAnsiConsole console = Consoles.Over(terminal.Out, terminal.ShowsOutput);
        long count = 0;
        foreach (string[][] page in rows.Select(row => row.ToArray()).Chunk(RowsPerTable).DefaultIfEmpty([]))
        {
            count += page.Length;
            if (headings.Count == 0)
                continue;
            Table table = new Table().Border(TableBorder.Rounded);
            foreach (string heading in headings)
                table.AddColumn(new TableColumn(new Text(VisibleText.Of(heading), new Style(decoration: Decoration.Bold))));
            foreach (string[] row in page)
                table.AddRow(row.Select(cell => new Text(VisibleText.Of(cell))));
            console.Write(table);
            terminal.Out.Flush();
        }

        return count;
    }
}
