using System.Text.RegularExpressions;

namespace QueryCompiler.Engine.Tests.Library;

public partial class ArchitecturePageTests
{
    [Fact]
    public void The_page_shows_what_its_query_really_becomes()
    {
        string page = File.ReadAllText(Path.Combine(Prerequisites.Checkout, "docs", "architecture.md"));
        string[] blocks = [.. CodeBlocks().Matches(page).Select(match => match.Groups[1].Value)];
        using var store = new QuadStore();
        store.Load(Path.Combine(Prerequisites.Checkout, "examples", "Planets", "planets.ttl"));

        QueryExplanation explanation = Sample.Engine.Compile(blocks[0]).Explain(store);

        explanation.Algebra.ShouldBe(blocks[1]);
        explanation.Plan.ShouldBe(blocks[2]);
        explanation.CSharp.Replace("\n    ", "\n").ShouldContain(blocks[3]);
    }

    [GeneratedRegex(@"^```[a-z ]+\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlocks();
}
