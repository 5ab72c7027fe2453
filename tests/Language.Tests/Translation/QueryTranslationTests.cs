using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Printing;
using static QueryCompiler.Language.Tests.Texts;

namespace QueryCompiler.Language.Tests.Translation;

public class QueryTranslationTests
{
    [Theory]
    [InlineData("SELECT * { ?b :p [ :q ?a ] MINUS { ?c :p 1 } FILTER (?d) }", "?b ?a")]
    [InlineData("SELECT * { GRAPH ?g { SELECT ?a { ?a :p ?b } } } VALUES ?v { 1 }", "?g ?a ?v")]
    [InlineData("SELECT ?a ?a (1 AS ?b) ?b {}", "?a ?b")]
    public void Columns_are_the_variables_in_scope_in_text_order(string text, string columns) =>
        string.Join(" ", ((SelectQuery)ParseQuery(text)).Variables.Select(variable => "?" + variable.Name)).ShouldBe(columns);

    [Theory]
    [InlineData(
        "SELECT REDUCED (?v AS ?w) { ?s :p 1 } ORDER BY ?w OFFSET 2 LIMIT 99999999999999999999 VALUES ?v { 1 }",
        "Slice offset 2 limit 9223372036854775807 [Distinct [Project ?w [OrderBy ASC(?w) "
        + "[Extend ?w := ?v [Join [Bgp [?s :p 1], Values ?v [(1)]]]]]]]")]
    [InlineData(
        "SELECT (SUM(?o) AS ?n) { ?s :p ?o } GROUP BY STR(?s) HAVING (SUM(?o) > 1)",
        "Project ?n [Extend ?n := ?.aggregate2 [Filter ?.aggregate2 > 1 "
        + "[Group ?.key1 (SUM(?o) AS ?.aggregate2) [Extend ?.key1 := STR(?s) [Bgp [?s :p ?o]]]]]]")]
    [InlineData(
        "SELECT ?s { ?s :p ?o } GROUP BY (?s) ORDER BY ?o ?s",
        "Project ?s [OrderBy ASC(?.aggregate1) ASC(?s) [Group ?s (SAMPLE(?o) AS ?.aggregate1) [Bgp [?s :p ?o]]]]")]
    [InlineData(
        "SELECT (COUNT(*) AS ?o) { ?s :p ?o } ORDER BY ?o",
        "Project ?o [OrderBy ASC(?o) [Extend ?o := ?.aggregate1 [Group (COUNT(*) AS ?.aggregate1) [Bgp [?s :p ?o]]]]]")]
    [InlineData("SELECT ?s { ?s :p 1 } HAVING (?s)", "Project ?s [Filter ?s [Bgp [?s :p 1]]]")]
    public void Modifiers_apply_in_the_order_of_the_specification(string text, string algebra) => AlgebraOf(text).ShouldBe(algebra);

    [Fact]
    public void A_registered_aggregate_groups_and_a_parameter_is_a_constant() =>
        AlgebraOf("SELECT $k (:f(DISTINCT ?a, ?b) AS ?m) {}", Star with { CustomAggregates = ["http://example.org/f"], Parameters = ["k"] })
            .ShouldBe("Project ?k ?m [Extend ?m := ?.aggregate1 [Group (:f(DISTINCT ?a, ?b) AS ?.aggregate1) [Bgp]]]");

    [Theory]
    [InlineData("CONSTRUCT { :a :b _:c :g { _:c :d [] } { :a :b 1 } } {}",
        "Construct Template :a :b _:b1 Template _:b1 :d _:b2 in :g Template :a :b 1 Bgp")]
    [InlineData("CONSTRUCT WHERE { ?s :p _:o GRAPH ?g { _:o :q 1 } }",
        "Construct Template ?s :p _:b1 Template _:b1 :q 1 in ?g Join Bgp ?s :p ?.blank1 Graph ?g Bgp ?.blank1 :q 1")]
    [InlineData("JSON { \"a\":1, 'b':true, 'c':-1.5, 'd':?d, 'e':'x'^^:t } { 'x' :p ?d }",
        "Json Member \"a\": 1 Member \"b\": true Member \"c\": -1.5 Member \"d\": ?d Member \"e\": \"x\"^^:t Bgp \"x\" :p ?d")]
    [InlineData("DESCRIBE * { ?a :p [] }", "Describe ?a Bgp ?a :p ?.blank1")]
    [InlineData("ASK COMPOSE :c (:a :a) COMPOSE GRAPH :d AS DESCRIBE :x FROM :a {} FROM * FROM NAMED :d {}",
        "Ask Compose :c (:a) Compose :d Describe :x From :a Bgp From * FromNamed :d Bgp")]
    public void Each_form_keeps_its_parts(string text, string printed) => OneLine(AlgebraPrinter.Print(ParseQuery(text))).ShouldBe(printed);

    [Theory]
    [InlineData("ASK { <a/../b> :p 1 }", "<a/../b>")]
    [InlineData("BASE <http://h/x/y> BASE <z/> PREFIX p: <../n#> ASK { p:a\\.b%20 :p 1 }", "<http://h/x/n#a.b%20>")]
    [InlineData("BASE <http://h/> ASK { <HTTP://H/a/../b> :p 1 }", "<HTTP://H/a/../b>")]
    public void Only_relative_IRIs_are_resolved(string text, string iri) => AlgebraOf(text).ShouldBe($"Bgp [{iri} :p 1]");

    [Fact]
    public void Mentions_are_in_text_order_with_their_roles()
    {
        const string text = "SELECT ?a { { SELECT ?b {} } ?a :p 'x'^^:t FILTER :f(?a) }";
        ParseQuery(text).Mentions.Select(mention => $"{text.Substring(mention.Span.Start, mention.Span.Length)} {mention.Role}")
            .ShouldBe(["?a Projected", "?b Term", "?a Term", ":p Term", "'x'^^:t Term", ":t Term", ":f Function", "?a Term"]);
        ParseQuery("CONSTRUCT WHERE { ?s :p ?o }").Mentions.Count.ShouldBe(3);
    }

    [Theory]
    [InlineData("", "Star")]
    [InlineData("VERSION '1.2-basic'", "Sparql12")]
    [InlineData("VERSION '1.1'", "Sparql11")]
    public void A_version_declaration_chooses_the_dialect(string prologue, string dialect) =>
        ParseQuery(prologue + " ASK {}", Strict).Dialect.ToString().ShouldBe(dialect);
}
