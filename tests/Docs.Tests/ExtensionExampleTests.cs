using System.Text.Json.Nodes;

namespace QueryCompiler.Docs.Tests;

public sealed class ExtensionExampleTests
{
    private const string Prefix = "PREFIX : <http://example.org/study/>\n";

    private static readonly Page Page = new("docs/extensions.md");
    private static readonly SparqlEngine Engine = new();
    private static readonly string DataFile = Path.Combine(Prerequisites.Checkout, "examples", "Study", "study.trig");

    public static TheoryData<int> Lines => [.. Page.Examples("sparql").Select(example => example.Line)];

    [Fact]
    public void The_page_shows_the_data_of_the_example_program() =>
        Quads(Page.Examples("trig").First().Code).ShouldBeIsomorphicTo(RdfReader.Read(DataFile));

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_query_gives_the_result_below_it(int line)
    {
        Example example = Page.Examples("sparql").Single(example => example.Line == line);
        using var store = new QuadStore();
        store.Load(DataFile);

        switch (Engine.Compile(example.Code).Execute(store))
        {
            case ConstructResult quads:
                quads.Distinct().ShouldBeIsomorphicTo(Quads(example.Result("trig")));
                break;
            case JsonQueryResult objects:
                objects.ToJsonArray().ToJsonString().ShouldBe(JsonNode.Parse(example.Result("json")).ToJsonString());
                break;
            case var other:
                SelectResult rows = other.ShouldBeOfType<SelectResult>();
                rows.Variables.Select(name => "?" + name).ShouldBe(example.ResultTable[0]);
                rows.Select(row => row.ToArray()).ShouldBe(example.ResultTable.Skip(1).Select(row => row.Select(TermOf).ToArray()));
                break;
        }
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void Strict_mode_refuses_the_query(int line)
    {
        string text = Page.Examples("sparql").Single(example => example.Line == line).Code;

        Should.Throw<SyntaxException>(() => Engine.Compile(text, new() { Strict = true })).Reason.ShouldContain("extension");
    }

    private static IEnumerable<Quad> Quads(string trig) => RdfReader.Parse(Prefix + trig, RdfFormat.TriG);

    private static Term TermOf(string cell) => Quads($":s :p {cell} .").Single().Object;
}
