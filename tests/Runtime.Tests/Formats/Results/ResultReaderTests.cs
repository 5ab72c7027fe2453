using System.Text;
using static QueryCompiler.Tests.Formats.Results.Tables;

namespace QueryCompiler.Tests.Formats.Results;

public class ResultReaderTests
{
    private const string JsonHead = """{"head":{"vars":["v"]},"results":{"bindings":[""";
    private const string XmlHead = "<sparql><head><variable name='v'/></head><results><result><binding name='v'>";

    [Fact]
    public void Json_members_may_come_in_any_order_among_unknown_ones() =>
        Rows("""
            {"results":{"ordered":true,"bindings":[{"v":{"value":"1","x":[{}],"datatype":"urn:t","type":"typed-literal"}},{}],"n":2},
             "head":{"link":[],"vars":["v"]}}
            """, "srj").ShouldBe([[new Literal("1", new Iri("urn:t"))], [null]]);

    [Theory]
    [InlineData("srj", JsonHead + "\n{\"w\":{\"type\":\"uri\",\"value\":\"a\"}}]}}", 2, "'w' is not among the variables")]
    [InlineData("srj", JsonHead + "\n\n{\"v\":{\"type\":\"url\",\"value\":\"a\"}}]}}", 3, "'url' is not a type")]
    [InlineData("srj", JsonHead + "{\"v\":{\"type\":\"literal\",\"value\":\"a\",\"xml:lang\":\"e n\"}}]}}", 1, "not a language tag")]
    [InlineData("srj", JsonHead + "{\"v\":{\"type\":\"literal\",\"value\":\"\\ud800\"}}]}}", 1, "surrogate")]
    [InlineData("srj", JsonHead + "]}}\nQuery timed out", 2, "not valid JSON")]
    [InlineData("srj", "{\"error\":\"busy\"}", 1, "not a SPARQL result")]
    [InlineData("srx", "<html><body/></html>", 1, "<html>")]
    [InlineData("srx", XmlHead + "\n<triple/></binding></result></results></sparql>", 2, "needs a subject")]
    [InlineData("tsv", "?a\t?b\n1\t2\n3\n", 3, "1 of 2 cells")]
    [InlineData("tsv", "?a\n1\t2\n", 2, "more cells")]
    [InlineData("tsv", "?a\n12", 2, "cut off")]
    [InlineData("tsv", "a\n", 1, "?name")]
    [InlineData("csv", "a,a\r\n", 1, "twice")]
    [InlineData("csv", "a\r\n\"x\"y\r\n", 2, "end of the field")]
    [InlineData("json", "{}", 1, "'srj'")]
    public void An_error_gives_the_line_and_the_cause(string format, string text, int line, string cause)
    {
        SyntaxException error = Should.Throw<SyntaxException>(() => Rows(text, format));

        error.Reason.ShouldContain(cause);
        error.Line.ShouldBe(line);
    }

    [Fact]
    public void The_place_of_an_error_is_right_beyond_the_first_buffer()
    {
        string text = "?a\t?b\n" + string.Concat(Enumerable.Repeat("1\t2\n", 20_000)) + "\"é\"\t!\n";

        SyntaxException error = Should.Throw<SyntaxException>(() => Rows(text, "tsv"));

        (error.Line, error.Column).ShouldBe((20_002, 5));
    }

    [Theory]
    [InlineData("srj", JsonHead + "{\"v\":", "{\"value\":{\"s\":")]
    [InlineData("srx", XmlHead, "<triple><subject>")]
    [InlineData("json", "[{\"v\":", "{\"subject\":")]
    [InlineData("brt", "BRTR\0\0\0\u0004\0\0\0\u0001\0\0\0\u0001v", "\n")]
    public void Endless_nesting_is_refused(string format, string start, string level) =>
        Should.Throw<SyntaxException>(() => Rows(start + string.Concat(Enumerable.Repeat(level, 100_000)), format)).Reason
            .ShouldContain("limit of 256 levels");

    [Fact]
    public void Xml_entities_are_not_read()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, "from the file");
        string text = $"<!DOCTYPE sparql [<!ENTITY e SYSTEM '{new Uri(path)}'>]>"
            + $"{XmlHead}<literal>&e;</literal></binding></result></results></sparql>";

        Exception error = Record.Exception(() => Rows(text, "srx"));
        File.Delete(path);

        error.ShouldBeOfType<SyntaxException>().Reason.ShouldContain("undeclared entity 'e'");
    }

    [Theory]
    [InlineData("BRTR\0\0\0\u0001\0\0\0\u0001\0\u0001v\u0006\0\u0002é\u007f")]
    [InlineData("BRTR\0\0\0\u0002\0\0\0\0\u0001\0\0\0\u0001v\u0006\0\0\0\u0002é\u007f")]
    [InlineData("BRTR\0\0\0\u0003\0\0\0\u0001\0\0\0\u0001v\u0006\0\0\0\u0002é\u007f")]
    public void Old_binary_versions_are_read(string bytes) => Rows(bytes, "brt").ShouldBe([[new Literal("é")]]);

    [Fact]
    public void A_binary_error_record_is_a_failed_query() =>
        Should.Throw<QueryException>(() => Rows("BRTR\0\0\0\u0004\0\0\0\0~\u0002\0\0\0\u0004busy", "brt")).Message.ShouldEndWith("busy");

    [Fact]
    public void Encoded_triples_stay_IRIs_on_request_and_lookalikes_always()
    {
        var lookalike = new Iri("urn:rdf4j:triple:bm90IGEgdHJpcGxl");
        byte[] bytes = Bytes(Column(Quoted, lookalike), "srj");

        Rows(Read(bytes, "srj")).ShouldBe([[Quoted], [lookalike]]);
        Rows(Read(bytes, "srj", new() { DecodeTripleIris = false }))[0][0].ShouldBeOfType<Iri>();
    }

    [Theory]
    [InlineData("srj")]
    [InlineData("tsv")]
    [InlineData("csv")]
    public void A_byte_order_mark_and_UTF_16_are_read(string format)
    {
        string text = "\ufeff" + Text(Column(new Literal("é")), format);

        Rows(text, format).ShouldBe([[new Literal("é")]]);
        Rows(Read(Encoding.Unicode.GetBytes(text), format)).ShouldBe([[new Literal("é")]]);
    }

    [Fact]
    public void A_stream_is_enumerated_once()
    {
        QueryResult result = Read(Bytes(Column(A), "tsv"), "tsv");

        Rows(result).ShouldBe([[A]]);
        Should.Throw<InvalidOperationException>(() => Rows(result));
    }

    [Theory]
    [InlineData("plain-rows")]
    [InlineData("star-rows")]
    public void The_binary_samples_of_RDF4J_are_read(string name)
    {
        var binary = (SelectResult)ResultReader.Read(Prerequisites.Shared($"formats/{name}.brt"));
        var json = (SelectResult)ResultReader.Read(Prerequisites.Shared($"formats/{name}.srjs"));

        binary.ShouldNotBeEmpty();
        binary.Variables.ShouldBe(json.Variables);
        Rows(binary).ShouldBe(Rows(json));
    }

    [Fact]
    public void Every_result_file_of_the_W3C_suites_is_read_and_survives_another_format()
    {
        string[] files = [.. Directory.EnumerateFiles(Prerequisites.Shared("w3c"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".srx" or ".srj" or ".csv" or ".tsv")];

        files.Length.ShouldBeGreaterThan(400);
        foreach (string path in files)
        {
            QueryResult result = ResultReader.Read(path);
            string other = path.EndsWith(".srx", StringComparison.Ordinal) ? "srjs" : "srxs";
            Text(Read(Bytes(result, other), other), "tsv").ShouldBe(Text(result, "tsv"), path);
        }
    }
}
