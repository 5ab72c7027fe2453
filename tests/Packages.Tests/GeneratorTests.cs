using System.Diagnostics;

namespace QueryCompiler.Packages.Tests;

/// <summary>The example, in a project that references the runtime's package and nothing else.</summary>
public sealed class GeneratorTests(Feed feed)
{
    private const string Expected = "Carol is 30\nAlice is 42\nALICE\n";

    private static readonly string Example = Path.Combine(Prerequisites.Checkout, "examples", "People");

    [Fact]
    public void The_example_ships_no_parser_and_no_compiler()
    {
        string folder = NewProject();
        Feed.Dotnet(folder, "build", "--output", "out");

        Directory.GetFiles(Path.Combine(folder, "out"), "*", SearchOption.AllDirectories).Select(Path.GetFileName)
            .ShouldAllBe(name => !name.Contains("CodeAnalysis") && !name.Contains("Superpower")
                && !name.Contains("QueryCompiler.Language"));
        Run(folder).ShouldBe(Expected);
    }

    [Fact]
    public void The_example_publishes_with_Native_AOT_without_a_warning()
    {
        string folder = NewProject();
        string log = Feed.Dotnet(folder, "publish", "--output", "out", "--use-current-runtime", "-p:PublishAot=true");

        log.ShouldNotContain("warning");
        Directory.GetFiles(Path.Combine(folder, "out"), "*.dll").ShouldBeEmpty();
        Run(folder).ShouldBe(Expected);
    }

    private static string Run(string folder)
    {
        File.Copy(Path.Combine(Example, "people.ttl"), Path.Combine(folder, "out", "people.ttl"));
        return Programs.Run(new ProcessStartInfo(Path.Combine(folder, "out", "App")));
    }

    /// <summary>Beside the example, a query file that the package has to find by itself, and a private function.</summary>
    private string NewProject()
    {
        string program = File.ReadAllText(Path.Combine(Example, "Program.cs"))
            .Replace("internal record", "Console.WriteLine(Extras.Loudest(store));\ninternal record");
        string folder = feed.NewProject("QueryCompiler.Runtime", program + """
            static partial class Extras
            {
                [SparqlQuery(File = "loudest.rq")]
                public static partial string Loudest(QuadStore store);

                [SparqlFunction("urn:shout")]
                private static string Shout(string text) => text.ToUpperInvariant();
            }
            """);
        File.WriteAllText(
            Path.Combine(folder, "loudest.rq"),
            "SELECT (<urn:shout>(?name) AS ?loud) { ?p <http://xmlns.com/foaf/0.1/name> ?name } ORDER BY ?name");
        return folder;
    }
}
