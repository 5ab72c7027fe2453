using System.Text.RegularExpressions;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Printing;
using QueryCompiler.Language.Tests.Syntax;
using static QueryCompiler.Language.Tests.Texts;

namespace QueryCompiler.Language.Tests.Printing;

public partial class SparqlWriterTests
{
    [Fact]
    public void Every_valid_text_of_the_suites_reads_back_the_same()
    {
        foreach (var text in SuiteText.All().Where(text => text.IsValid))
            ShouldReadBack(text.Parse(), text.Options);
    }

    [Fact]
    public void Every_query_of_the_extensions_reads_back_the_same()
    {
        var files = Directory.GetFiles(Prerequisites.Shared("cases"), "*.rq", SearchOption.AllDirectories);
        foreach (string file in files.Where(file => !Path.GetFileName(Path.GetDirectoryName(file)).Contains("error")))
            ShouldReadBack(Parse(File.ReadAllText(file)), Star);
    }

    [Theory]
    [InlineData(
        "ASK { ?a :p ?b OPTIONAL { { ?b :q ?c FILTER (?a) } } }", "ASK WHERE { ?a <p> ?b . OPTIONAL { { ?b <q> ?c . FILTER (?a) } } }")]
    [InlineData("ASK { ?a :p ?b { OPTIONAL { ?b :q ?c } } }", "ASK WHERE { ?a <p> ?b . { OPTIONAL { ?b <q> ?c . } } }")]
    [InlineData("ASK { { FILTER (?b) } BIND (1 AS ?b) }", "ASK WHERE { { FILTER (?b) } BIND (1 AS ?b) }")]
    [InlineData("SELECT * { ?_1 :p/:q [] }", "SELECT ?_1 WHERE { ?_1 <p> ?__1 . ?__1 <q> ?__2 . }")]
    [InlineData("SELECT * { [] :p 1 }", "SELECT ?_1 WHERE { ?_2 <p> 1 . }")]
    [InlineData(
        "SELECT ?s { ?s :p ?o } GROUP BY ?s HAVING (SUM(?o) > 1) ORDER BY DESC(MAX(?o))",
        "SELECT ?s WHERE { { SELECT ?s (SUM(?o) AS ?_1) (MAX(?o) AS ?_2) WHERE { ?s <p> ?o . } GROUP BY ?s } FILTER (?_1 > 1) } "
        + "ORDER BY DESC(?_2)")]
    [InlineData(
        "SELECT (COUNT(DISTINCT *) AS ?n) { ?s :p [] }",
        "SELECT ?n WHERE { { SELECT (COUNT(DISTINCT *) AS ?_1) WHERE { SELECT ?s WHERE { ?s <p> ?_2 . } } } BIND (?_1 AS ?n) }")]
    [InlineData("BASE <http://base/> ASK { <a> :p 1 }", "ASK WHERE { <http://base/a> <p> 1 . }")]
    [InlineData("BASE <http://base/> ASK { FILTER (IRI('a')) }", "BASE <http://base/> ASK WHERE { FILTER (IRI(\"a\")) }")]
    [InlineData("VERSION '1.2' ASK { ?s :p 1 }", "ASK WHERE { ?s <p> 1 . }")]
    [InlineData("VERSION '1.2' ASK { ?s :p <<( :a :b 1 )>> }", "VERSION \"1.2\" ASK WHERE { ?s <p> <<( <a> <b> 1 )>> . }")]
    public void Scope_and_meaning_are_kept(string text, string expected) => OneLine(Write(Parse(text))).ShouldBe(expected);

    [Fact]
    public void No_literal_breaks_out_of_its_quotes()
    {
        string[] pieces =
            ["\"", "'", "\\", "u0022", "U00000022", "\n", "\r", "\0", "\u2028", "}", "#", " ", "1", ".", "-", "e", "true", "😀"];
        string[] datatypes = [Vocabulary.String, Vocabulary.Integer, Vocabulary.Decimal, Vocabulary.Double, Vocabulary.Boolean];
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            var literal = new LiteralNode(string.Concat(random.GetItems(pieces, random.Next(5))), datatypes[i % datatypes.Length]);
            var read = (Project)ParseQuery(Select(literal), Strict).Pattern;
            read.Input.ShouldBeOfType<Bgp>().Triples.ShouldHaveSingleItem().Object.ShouldBe(literal);
        }
    }

    [Fact]
    public void A_backslash_before_u_forms_no_escape() =>
        Select(new LiteralNode(@"\u0022", Vocabulary.String)).ShouldContain(@"""\\\u00750022""");

    [Fact]
    public void A_term_that_SPARQL_cannot_spell_is_refused()
    {
        Node[] terms =
        [
            new IriNode("a> . ?s ?p <b"), new IriNode(@"a\u003E"), new LiteralNode("a", "b>"), new Variable("a }"), new BlankNodeLabel("b"),
            new LiteralNode("a", Vocabulary.LangString, "en }"), new LiteralNode("a", Vocabulary.DirLangString, "en", "ltr }"),
        ];
        foreach (var term in terms)
            Should.Throw<ArgumentException>(() => Select(term));
    }

    /// <summary>Checks that the written text parses, and gives the same algebra unless it had to gain a subquery.</summary>
    internal static void ShouldReadBack(object parsed, ParseOptions options)
    {
        string written = Write(parsed);
        object read = parsed is Query ? ParseQuery(written, options) : ParseUpdate(written, options);
        if (Grouped().IsMatch(written))
            return;

        Normalize(Write(read)).ShouldBe(Normalize(written));
        if (parsed is Query query and not (SelectQuery { Variables: [] } or DescribeQuery { Resources: [] })
            && !written.Contains("SELECT ?_"))
            Shape((Query)read).ShouldBe(Shape(query), written);
    }

    private static string Shape(Query query) => Normalize(AlgebraPrinter.Print(query with { Prefixes = [] }));

    private static string Normalize(string text)
    {
        var numbers = new Dictionary<string, int>();
        return MadeUpName()
            .Replace(text, name => $"?{(numbers.TryAdd(name.Value, numbers.Count) ? numbers.Count - 1 : numbers[name.Value])}");
    }

    private static string Select(Node value)
    {
        var subject = new Variable("s");
        return SparqlWriter.WriteSelect(new Bgp([new(subject, new IriNode("urn:p"), value)]), [subject], Dialect.Sparql11);
    }

    [GeneratedRegex(@"\?[._]\w*|_:b\d+")]
    private static partial Regex MadeUpName();

    [GeneratedRegex(@"GROUP BY|AS \?_+\d+\)")]
    private static partial Regex Grouped();
}
