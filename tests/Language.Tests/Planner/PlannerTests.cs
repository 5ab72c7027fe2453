using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Tests.Planner;

public class PlannerTests
{
    [Theory]
    [InlineData("?a :p ?b . ?b :q ?c . ?c :rare ?d", "scan ?c :rare ?d by subject")]
    [InlineData("?a :p :common ; :q :other", "probe ?a :q :other by object")]
    [InlineData("?a :p ?b ; :q ?n FILTER (?n > 5)", "scan ?a :q ?n by object from 5")]
    [InlineData("?a :p ?b OPTIONAL { ?a :q ?c } ?b :rare ?d", "scan ?b :rare ?d by subject")]
    [InlineData("?a :p ?b FILTER (?b = :x)", "probe ?a :p :x by object")]
    [InlineData("<< :x :p ?o >> :q ?n", "each triple term ?.triple_p1 with subject :x")]
    [InlineData("?a :p+ :x", "search from :x for ?a, 1 to many edges")]
    public void Starts_from_the_most_selective_pattern(string pattern, string first) =>
        Plans.Lines($"SELECT * {{ {pattern} }}")[1].ShouldBe(first);

    [Fact]
    public void Intersects_the_runs_that_close_a_cycle() =>
        Plans.Lines("SELECT * { ?a :p ?b . ?b :p ?c . ?c :p ?a }").Count(line => line.StartsWith("intersect", StringComparison.Ordinal))
            .ShouldBe(1);

    [Fact]
    public void Seeks_the_other_side_of_a_join_by_value() =>
        Plans.Lines("SELECT * { ?a :rare ?x . ?b :p ?y FILTER (?x = ?y) }").ShouldContain("scan ?b :p ?y by object from ?x up to ?x");

    [Fact]
    public void Groups_by_the_order_of_an_index_and_counts_from_it() =>
        Plans.Lines("SELECT ?b (COUNT(*) AS ?n) { ?a :p ?b } GROUP BY ?b")
            .ShouldBe(
                ["results", "each object ?b of :p", "aggregate (COUNT(*) AS ?n)", "probe ?a :p ?b by object, counting", "keep ?b ?n"]);

    [Fact]
    public void Groups_by_two_keys_through_a_hash_table() =>
        Plans.Lines("SELECT ?a ?b { ?a :rare ?b } GROUP BY ?a ?b").ShouldContain("hash by ?a ?b; aggregate nothing");

    [Fact]
    public void Hashes_many_groups_for_one_value_of_a_key_at_a_time() =>
        Plans.Lines("SELECT ?a ?b { ?a :p ?b } GROUP BY ?a ?b").ShouldContain("hash by ?b; aggregate nothing");

    [Fact]
    public void Runs_a_grouped_subquery_only_for_the_keys_that_a_few_rows_ask_for() =>
        Plans.Of("SELECT * { :x :single ?a { SELECT ?a (SUM(?n) AS ?sum) { ?a :p ?n } GROUP BY ?a } }").Stages.Count.ShouldBe(1);

    [Fact]
    public void Runs_a_sliced_subquery_once() =>
        Plans.Of("SELECT * { ?a :rare ?b { SELECT ?a { ?a :p ?n } LIMIT 5000 } }").Stages.Count.ShouldBe(2);

    [Fact]
    public void Drops_an_optional_that_only_adds_duplicates() =>
        Plans.Lines("SELECT DISTINCT ?a ?b { ?a :p ?b OPTIONAL { ?a :q ?c } }").ShouldBe(
            ["results", "scan ?a :p ?b by subject", "keep distinct ?a ?b"]);

    [Fact]
    public void Refuses_a_join_of_too_many_patterns() =>
        Should.Throw<QueryTextException>(() => Plans.Of($"ASK {{ ?s :p {Texts.Repeat(Limits.JoinOperands + 1, i => $"?o{i}", ", ")} }}"))
            .Fault.ShouldBe(Fault.LimitExceeded);
}
