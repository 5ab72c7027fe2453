namespace QueryCompiler.Docs.Tests;

public sealed class LinkTests
{
    public static TheoryData<string> Pages => [.. Page.Names];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Relative_links_resolve(string name) =>
        new Page(name).Links.Where(link => !Resolves(link.Path, link.Anchor)).ShouldBeEmpty();

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/README.md")]
    public void The_index_lists_every_page(string index)
    {
        string[] pages = Directory.GetFiles(Path.Combine(Prerequisites.Checkout, "docs"), "*.md");

        pages.Where(page => Path.GetFileName(page) != "README.md").Except(new Page(index).Links.Select(link => link.Path)).ShouldBeEmpty();
    }

    [Fact]
    public void The_readme_of_the_packages_has_no_relative_link() => new Page("docs/package/README.md").Links.ShouldBeEmpty();

    private static bool Resolves(string path, string anchor) =>
        Path.Exists(path) && (anchor is null || new Page(path).Anchors.Contains(anchor));
}
