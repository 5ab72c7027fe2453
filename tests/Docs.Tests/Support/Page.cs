using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace QueryCompiler.Docs.Tests;

/// <summary>The README or a page under <c>docs</c>, parsed as GitHub would.</summary>
internal sealed class Page
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document;

    /// <param name="name">The path from the checkout, or a full path.</param>
    public Page(string name)
    {
        FullPath = Path.GetFullPath(name, Prerequisites.Checkout);
        document = Markdown.Parse(File.ReadAllText(FullPath), Pipeline);
    }

    public static IEnumerable<string> Names =>
        Directory.EnumerateFiles(Path.Combine(Prerequisites.Checkout, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Prerequisites.Checkout, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal)
            .Prepend("README.md");

    public string FullPath { get; }

    public IEnumerable<string> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>The relative links, each as a full path and an anchor or null.</summary>
    public IEnumerable<(string Path, string Anchor)> Links =>
        from link in document.Descendants<LinkInline>()
        where !link.Url.Contains("://", StringComparison.Ordinal)
        let parts = link.Url.Split('#')
        select (parts[0] == "" ? FullPath : Path.GetFullPath(parts[0], Path.GetDirectoryName(FullPath)), parts.ElementAtOrDefault(1));

    /// <summary>The code blocks of a language, except those marked <c>excerpt</c>, which are not meant to stand alone.</summary>
    public IEnumerable<Example> Examples(string language) => document.Descendants<FencedCodeBlock>()
        .Where(block => block.Info == language && block.Arguments != "excerpt")
        .Select(block => new Example(block));

    /// <summary>The rows of a table, headings first, without the marks around code.</summary>
    public static string[][] CellsOf(Table table) =>
    [
        .. table.Cast<TableRow>().Select(row => row.Select(cell => string.Concat(cell.Descendants<LeafInline>().Select(TextOf))).ToArray()),
    ];

    private static string TextOf(LeafInline inline) => inline is CodeInline code ? code.Content : inline.ToString();
}
