using Microsoft.CodeAnalysis;

namespace QueryCompiler.Generator.Tests.Pipeline;

public class CachingTests
{
    private const string Code = "/app/Code.cs";

    private static readonly UserProject Project = UserProject.Of(
        """
        // A remark.
        [SparqlPrefix("", "http://example.org/")]
        static partial class Queries
        {
            [SparqlQuery("SELECT ?name { ?p :name ?name FILTER :isLong(?name) }")]
            public static partial List<Person> Inline(QuadStore store, int unused);

            [SparqlQuery(File = "ages.rq")]
            public static partial List<int> FromFile(QuadStore store);

            [SparqlFunction("http://example.org/isLong")]
            static bool IsLong(string text) => text.Length > 10;
        }
        """,
        ("/app/Person.cs", "record Person(string Name) { public int Unrelated() => 1; }"),
        ("/app/ages.rq", "SELECT ?age { ?p :age ?age }"),
        ("/app/other.rq", "ASK { }"),
        ("/app/terms.ttl", "PREFIX : <http://example.org/> :name a :Property . :age a :Property ."));

    [Theory]
    [InlineData(Code, "// A remark.", "// A remark\n// that moves every line.")]
    [InlineData(Code, "text.Length > 10", "text.Length > 20")]
    [InlineData(Code, "    [SparqlFunction", "    static int Added() => 1;\n    [SparqlFunction")]
    [InlineData("/app/Person.cs", "=> 1", "=> 2")]
    [InlineData("/app/other.rq", "ASK", "SELECT *")]
    [InlineData("/app/terms.ttl", ":age", ":years")]
    public void An_unrelated_edit_compiles_no_query(string path, string before, string after) =>
        Reasons(Project.Edit(path, before, after), "Compile").ShouldBe([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached]);

    [Theory]
    [InlineData(Code, "?p :name", "?q :name", 0)]
    [InlineData("/app/Person.cs", "string Name", "Term Name", 0)]
    [InlineData("/app/ages.rq", "?p", "?q", 1)]
    public void An_edit_compiles_only_the_query_that_it_changes(string path, string before, string after, int changed)
    {
        IncrementalStepRunReason[] reasons = Reasons(Project.Edit(path, before, after), "Compile");

        reasons[changed].ShouldBe(IncrementalStepRunReason.Modified);
        reasons[1 - changed].ShouldBe(IncrementalStepRunReason.Cached);
    }

    [Fact]
    public void An_edit_of_code_reads_no_ontology() =>
        Reasons(Project.Edit(Code, "remark", "note"), "Ontology").ShouldBe([IncrementalStepRunReason.Cached]);

    [Fact]
    public void A_cached_finding_moves_with_its_code()
    {
        UserProject moved = Project.Edit(Code, "// A remark.", "\n\n\n");

        moved.Underlined(moved.Diagnostics.ShouldHaveSingleItem()).ShouldBe("unused");
    }

    [Fact]
    public void An_edit_of_an_ontology_checks_the_queries_again() =>
        Project.Edit("/app/terms.ttl", ":age", ":years").Diagnostics.Select(diagnostic => diagnostic.Id).ShouldContain("SPQ0015");

    private static IncrementalStepRunReason[] Reasons(UserProject project, string step) =>
        [.. project.Result.TrackedSteps[step].SelectMany(run => run.Outputs).Select(output => output.Reason)];
}
