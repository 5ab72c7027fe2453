using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;
using QueryCompiler.Language.Optimizer;
using QueryCompiler.Language.Printing;

namespace QueryCompiler.Language.Tests.Optimizer;

/// <summary>Each pass, as a pattern before and the pattern that it must equal afterwards.</summary>
public class PassTests
{
    private const string Unchanged = "";

    [Theory]
    [InlineData("?s :p ?o FILTER (?o = 1 || 2 = ?o || ?s = :a)", "?s :p ?o FILTER (?o IN (1, 2) || ?s = :a)")]
    [InlineData("?s :p ?o FILTER (?o != 1 && ?o != 2)", "?s :p ?o FILTER (?o NOT IN (1, 2))")]
    [InlineData("?s :p ?o FILTER (?o = 1 && ?o = 2)", Unchanged)]
    [InlineData("?s :p ?o FILTER (?o != 1 || ?o != 2)", Unchanged)]
    public void Collects_equalities(string before, string after) => Check(new CollectEqualities(), before, after);

    [Theory]
    [InlineData("?s :p ?o OPTIONAL { ?s :q ?x } ?o :r ?y", "{ ?s :p ?o } { SELECT ?o ?y { ?o :r ?y } } OPTIONAL { ?s :q ?x }")]
    [InlineData("?s :p ?o MINUS { ?s :q ?x } ?o :r ?y", "{ ?s :p ?o } { SELECT ?o ?y { ?o :r ?y } } MINUS { ?s :q ?x }")]
    [InlineData("?s :p ?o BIND (?o + 1 AS ?x) ?o :r ?y", "{ ?s :p ?o } { SELECT ?o ?y { ?o :r ?y } } BIND (?o + 1 AS ?x)")]
    [InlineData("?s :p ?o OPTIONAL { ?s :q ?y } ?o :r ?y", Unchanged)]
    [InlineData("?s :p ?o MINUS { ?s :q ?y } ?o :r ?y", Unchanged)]
    [InlineData("?s :p ?o BIND (?y AS ?x) ?o :r ?y", Unchanged)]
    [InlineData("?s :p ?o BIND (RAND() AS ?x) ?o :r ?y", Unchanged)]
    public void Joins_first_unless_the_operator_would_see_more(string before, string after) =>
        Check(new JoinFirst(new Scoping()), before.Replace("?o :r ?y", "{ SELECT ?o ?y { ?o :r ?y } }"), after);

    [Theory]
    [InlineData(
        "?s :p ?o OPTIONAL { ?s :q ?x } FILTER (?o > 1 && ?x > 2)",
        "{ ?s :p ?o FILTER (?o > 1) } OPTIONAL { ?s :q ?x } FILTER (?x > 2)")]
    [InlineData("?s :p ?o BIND (1 AS ?x) FILTER (?o > 1)", "{ ?s :p ?o FILTER (?o > 1) } BIND (1 AS ?x)")]
    [InlineData("{ ?s :p ?o } UNION { ?s :q ?o } FILTER (?o > 1)", "{ ?s :p ?o FILTER (?o > 1) } UNION { ?s :q ?o FILTER (?o > 1) }")]
    [InlineData("GRAPH ?g { ?s :p ?o } FILTER (?o > 1 && ?g != :a)", "GRAPH ?g { ?s :p ?o FILTER (?o > 1) } FILTER (?g != :a)")]
    [InlineData("GRAPH ?g { ?s :p ?o } FILTER EXISTS { ?o :q 1 }", Unchanged)]
    [InlineData("?s :p ?o OPTIONAL { ?s :q ?x } FILTER (RAND() < 0.5)", Unchanged)]
    public void Pushes_filters_to_where_their_variables_are_final(string before, string after) =>
        Check(new PushFilters(new Scoping()), before, after);

    [Theory]
    [InlineData("?s :p ?o FILTER (?o = :a)", "VALUES ?o { :a } ?s :p ?o")]
    [InlineData("?s :p ?o FILTER (?o IN (:a, 'b', :a))", "VALUES ?o { :a 'b' } ?s :p ?o")]
    [InlineData("?s :p ?o FILTER sameTerm(?o, 1)", "VALUES ?o { 1 } ?s :p ?o")]
    [InlineData("?s :p ?o FILTER (?o = 1)", Unchanged)]
    [InlineData("?s :p ?o OPTIONAL { ?s :q ?x } FILTER (?x = :a)", Unchanged)]
    public void Seeks_only_terms_that_equal_nothing_else(string before, string after) =>
        Check(new SeekFilteredTerms(new Scoping()), before, after);

    [Theory]
    [InlineData("?s :p|^:q ?o", "{ ?s :p ?o } UNION { ?o :q ?s }")]
    public void Expands_alternatives(string before, string after) => Check(new ExpandPaths(), before, after);

    [Theory]
    [InlineData("(:p+)?", true, true)]
    [InlineData("(:p?)?", true, false)]
    [InlineData("(:p+)+", false, true)]
    public void Makes_one_search_of_nested_repetitions(string path, bool zero, bool many)
    {
        var closure = new ExpandPaths().Apply(PatternOf($"?s {path} ?o")).ShouldBeOfType<Closure>();
        (closure.AllowsZero, closure.AllowsMany).ShouldBe((zero, many));
        closure.Step.ShouldBeOfType<Bgp>();
    }

    [Fact]
    public void Drops_the_repetitions_among_the_choices_of_a_repetition()
    {
        var closure = new ExpandPaths().Apply(PatternOf("?s (:p|^(:q|:r+)*)+ ?o")).ShouldBeOfType<Closure>();
        (closure.AllowsZero, closure.Step.Contains(part => part is Closure)).ShouldBe((true, false));
    }

    private static Pattern PatternOf(string text) => Texts.ParseQuery($"ASK {{ {text} }}").Pattern;

    private static void Check(Pass pass, string before, string after)
    {
        var printer = new AlgebraPrinter(Texts.Star.Prefixes.ToList());
        printer.Inline(pass.Apply(PatternOf(before))).ShouldBe(printer.Inline(PatternOf(after == Unchanged ? before : after)));
    }
}
