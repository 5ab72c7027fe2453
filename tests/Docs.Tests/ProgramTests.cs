using System.Diagnostics;

namespace QueryCompiler.Docs.Tests;

/// <summary>The programs are references of this project, so they are built before it, in the same configuration.</summary>
public sealed class ProgramTests
{
    [Fact]
    public void The_first_command_of_the_README_prints_the_table_below_it()
    {
        const string Start = "dotnet run --project compiler/Cli -- ";
        Example example = new Page("README.md").Examples("sh").First();
        example.Code.ShouldStartWith(Start);

        // A terminal gets a table without asking for it.
        string output = Run("compiler/Cli", "sparqlc", [.. example.Code[Start.Length..].Split(' '), "--format", "table", "--no-cache"]);

        output.ShouldBe(example.Result("text"));
    }

    [Fact]
    public void People_lists_those_who_are_old_enough() =>
        Run("examples/People", "People").Split('\n').ShouldBe(["Alice is 42", "Carol is 30"], ignoreOrder: true);

    [Fact]
    public void Study_reports_the_cuff_readings_of_the_treatment_arm() => Run("examples/Study", "Study").ShouldBe("""
        The treatment arm has 2 charts.
        p02 retracted a report of nausea.
        The report has 4 quads in 2 graphs.
        [{"participant":"p01","pulse":64},{"participant":"p02","pulse":80}]
        """);

    private static string Run(string project, string program, params string[] arguments)
    {
        string output = Path.GetRelativePath(Path.Combine(Prerequisites.Checkout, "tests", "Docs.Tests"), AppContext.BaseDirectory);
        string assembly = Path.Combine(project, output, program + ".dll");
        return Programs.Run(new ProcessStartInfo("dotnet", [assembly, .. arguments]) { WorkingDirectory = Prerequisites.Checkout })
            .TrimEnd();
    }
}
