using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace QueryCompiler.Docs.Tests;

/// <summary>A code block of a page. What stands directly below it is its result.</summary>
internal sealed class Example(FencedCodeBlock block)
{
    /// <summary>The line of the page on which the code starts.</summary>
    public int Line => block.Line + 2;

    public string Code => block.Lines.ToString();

    /// <summary>The table below, or null.</summary>
    public string[][] ResultTable => Next is Table table ? Page.CellsOf(table) : null;

    private Block Next => block.Parent.SkipWhile(other => other != block).ElementAtOrDefault(1);

    /// <summary>The code block below, or null if there is none in this language.</summary>
    public string Result(string language) => Next is FencedCodeBlock next && next.Info == language ? next.Lines.ToString() : null;
}
