[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace QueryCompiler.Docs.Tests;

public sealed class CSharpExampleTests
{
    // An example with one of these talks to another machine or starts a server, so it is only compiled.
    private static readonly string[] NetworkNames =
        ["HttpClient", "SparqlEndpoint", "RemoteAccess", "WebApplication", "JsonLdFormat.Online"];

    public static TheoryData<string> Pages => [.. Page.Names.Where(name => new Page(name).Examples("csharp").Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Examples_compile_run_and_print_what_the_page_shows(string name)
    {
        var program = new PageProgram(new Page(name));

        foreach (Example example in program.Examples.Where(example => !NetworkNames.Any(example.Code.Contains)))
        {
            string place = $"{name}, line {example.Line}";
            string output = null;
            (await Record.ExceptionAsync(async () => output = await program.Run(example))).ShouldBeNull(place);
            if (example.Result("text") is string shown)
                output.ShouldBe(shown, place);
        }
    }
}
