using static QueryCompiler.Language.Tests.Texts;

namespace QueryCompiler.Language.Tests.Translation;

public class PatternTranslationTests
{
    [Theory]
    [InlineData("", "Bgp")]
    [InlineData("?a :p 1, 2 ;; :q 3 ; . { ?a :r 4 } {}", "Bgp [?a :p 1, ?a :p 2, ?a :q 3, ?a :r 4]")]
    [InlineData("_:b :p 1 FILTER (?x) _:b :q 2 FILTER (?y && ?z)", "Filter ?x && ?y && ?z [Bgp [?.blank1 :p 1, ?.blank1 :q 2]]")]
    [InlineData("?a :p [ :q 1 ]", "Bgp [?.blank1 :q 1, ?a :p ?.blank1]")]
    [InlineData("{ ?a :p 1 } UNION { { ?a :p 2 } UNION {} }", "Union [Bgp [?a :p 1], Bgp [?a :p 2], Bgp]")]
    [InlineData("?a :p 1 OPTIONAL { ?a :q ?b FILTER (?b) }", "LeftJoin ?b [Bgp [?a :p 1], Bgp [?a :q ?b]]")]
    [InlineData("?a :p 1 OPTIONAL { { ?a :q ?b FILTER (?b) } }", "LeftJoin [Bgp [?a :p 1], Filter ?b [Bgp [?a :q ?b]]]")]
    [InlineData("?a :p 1 MINUS { ?b :q 2 } BIND (3 AS ?b)", "Extend ?b := 3 [Minus [Bgp [?a :p 1], Bgp [?b :q 2]]]")]
    [InlineData(
        "BIND (1 AS ?a) ?a :p 1 { GRAPH ?g {} ?a :q 2 }", "Join [Extend ?a := 1 [Bgp], Bgp [?a :p 1], Graph ?g [Bgp], Bgp [?a :q 2]]")]
    [InlineData("VALUES (?a ?b) { (1 UNDEF) }", "Values ?a ?b [(1 UNDEF)]")]
    [InlineData("SERVICE SILENT :s { ?a :p 1 }", "Service silent :s [Bgp [?a :p 1]]")]
    [InlineData("?a :p 1 LATERAL { SELECT ?b { BIND (1 AS ?a) } }", "Lateral [Bgp [?a :p 1], Project ?b [Extend ?a := 1 [Bgp]]]")]
    public void Groups_follow_section_18_2(string group, string algebra) => AlgebraOf($"ASK {{ {group} }}").ShouldBe(algebra);

    [Theory]
    [InlineData("(:p)", "Bgp [?a :p ?b]")]
    [InlineData("^(:p/^:q)", "Bgp [?b :p ?.step1, ?a :q ?.step1]")]
    [InlineData(":p/:q*", "Join [Bgp [?a :p ?.step1], Path ?.step1 :q* ?b]")]
    [InlineData(":p|^:q+/(:r|:s)?", "Path ?a :p|^:q+/(:r|:s)? ?b")]
    [InlineData("!(:p|^:q)", "Path ?a !(:p)|^!(:q) ?b")]
    [InlineData("!^:p", "Path ?b !(:p) ?a")]
    [InlineData("!()", "Path ?a !() ?b")]
    public void Simple_paths_become_triples(string path, string algebra) => AlgebraOf($"ASK {{ ?a {path} ?b }}").ShouldBe(algebra);

    [Theory]
    [InlineData("?a || ?b && ?c || (?d || ?e)", "?a || ?b && ?c || ?d || ?e")]
    [InlineData("(?a - ?b) - (?c - ?d) * 2", "?a - ?b - (?c - ?d) * 2")]
    [InlineData("?a -1 * 2 +3.5", "?a - 1 * 2 + 3.5")]
    [InlineData("?a<<http://example.org/b>", "?a < :b")]
    [InlineData("(?a + 1 NOT IN ()) = !(!?b)", "(?a + 1 NOT IN ()) = !(!?b)")]
    [InlineData("- 1 < -1", "- 1 < -1")]
    [InlineData("isuri(Uri(?a)) && TRUE", "isIRI(IRI(?a)) && true")]
    [InlineData("NOT EXISTS { ?a :p 1 }", "NOT EXISTS { Bgp [?a :p 1] }")]
    [InlineData("<< :a :b 1 >> = << ?a :b << 1 :b 1 >> >>", "<< :a :b 1 >> = TRIPLE(?a, :b, TRIPLE(1, :b, 1))")]
    public void Operators_bind_by_precedence(string expression, string algebra) =>
        AlgebraOf($"ASK {{ FILTER ({expression}) }}").ShouldBe($"Filter {algebra} [Bgp]");

    [Theory]
    [InlineData("(1 ?x) :p ()",
        "?.blank1 rdf:first 1, ?.blank1 rdf:rest ?.blank2, ?.blank2 rdf:first ?x, ?.blank2 rdf:rest rdf:nil, ?.blank1 :p rdf:nil")]
    [InlineData("<< ?s a [] >> :q 1", "<< ?s rdf:type ?.blank1 >> :q 1")]
    [InlineData("?s :p 1 {| :q 2 |}", "?s :p 1, << ?s :p 1 >> :q 2")]
    public void Abbreviations_expand_in_RDF_star(string triples, string expanded) => Triples("", triples).ShouldBe($"Bgp [{expanded}]");

    [Theory]
    [InlineData("<< ?s :p 1 >> :q 2", "?.blank1 rdf:reifies << ?s :p 1 >>, ?.blank1 :q 2")]
    [InlineData("<< ?s :p 1 ~ ?r >>", "?r rdf:reifies << ?s :p 1 >>")]
    [InlineData("?s :p <<( ?s :q 'a'@ar--rtl )>>", "?s :p << ?s :q \"a\"@ar--rtl >>")]
    [InlineData(
        "?s :p 1 ~ :r {| :q 2 |} {| :q 3 |}",
        "?s :p 1, :r rdf:reifies << ?s :p 1 >>, :r :q 2, ?.blank1 rdf:reifies << ?s :p 1 >>, ?.blank1 :q 3")]
    public void Reifiers_expand_in_SPARQL_1_2(string triples, string expanded) =>
        Triples("VERSION '1.2'", triples).ShouldBe($"Bgp [{expanded}]");

    private static string Triples(string version, string triples) =>
        AlgebraOf($"{version} PREFIX rdf: <{Algebra.Vocabulary.Rdf}> ASK {{ {triples} }}");
}
