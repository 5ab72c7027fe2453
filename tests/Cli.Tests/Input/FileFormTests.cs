using System.Text;
using static QueryCompiler.Cli.Tests.Input.Packer;

namespace QueryCompiler.Cli.Tests.Input;

/// <summary>Data, queries and results as they come from Windows, a download or another tool.</summary>
public sealed class FileFormTests : IDisposable
{
    private const string Statement = "<urn:zoë> <urn:says> \"one\\ntwo\" .\n";
    private const string Rows = "?s\n<urn:zoë>\n";
    private const string Query = "# Who says it?\nSELECT ?s { ?s <urn:says> '''one\ntwo''' FILTER (?s = <urn:zoë>) }\n";
    private const string Turtle = "# Sayings\nPREFIX : <urn:>\n:zoë :says \"\"\"one\ntwo\"\"\" .\n";
    private const string Page = "<!DOCTYPE html>\n<html><body>404</body></html>\n";

    private const string RdfXml = """
        <rdf:Description xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="urn:" rdf:about="urn:zoë"><says>one
        two</says></rdf:Description>

        """;

    private static readonly Dictionary<string, string> Data = new()
    {
        ["nt"] = "# Sayings\n" + Statement,
        ["nq"] = "# Sayings\n" + Statement,
        ["ttl"] = Turtle,
        ["trig"] = Turtle,
        ["n3"] = Turtle,
        ["owl"] = Turtle,
        ["rdf"] = RdfXml,
        ["xml"] = RdfXml,
        ["jsonld"] = "{\n\"@id\": \"urn:zoë\",\n\"urn:says\": \"one\\ntwo\"\n}\n",
    };

    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Forms =>
    [
        "byte order mark", "UTF-16", "UTF-16BE without a mark", "CRLF", "CR", "no final newline", "upper case", "gz", "bz2", "zst",
        "odd path",
    ];

    public static MatrixTheoryData<string, string> PackedResults => new(["srj", "srx", "tsv", "brt"], ["gz", "bz2", "zst"]);

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public void Data_gives_what_a_clean_file_gives(string form)
    {
        foreach ((string extension, string text) in Data)
        {
            string path = Save(form, "data." + extension, text);

            Sparqlc.Run("convert", path).Output.ShouldBe(Statement, path);
            new Sparqlc { Input = File.ReadAllBytes(path) }.Call("convert", "-").Output.ShouldBe(Statement, path);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_query_gives_what_a_clean_file_gives(string form)
    {
        (string data, string query) = (folder.Write("data.nt", Statement), Save(form, "query.rq", Query));

        Sparqlc.Run("query", "--data", data, "--query", query).Output.ShouldBe(Rows);
        new Sparqlc { Input = File.ReadAllBytes(query) }.Call("query", "--data", data, "--query", "-").Output.ShouldBe(Rows);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void An_update_gives_what_a_clean_file_gives(string form) =>
        Sparqlc.Run("update", "--query", Save(form, "add.ru", "INSERT DATA {\n<urn:zoë> <urn:says> '''one\ntwo''' }\n"))
            .Output.ShouldBe(Statement);

    [Theory]
    [MemberData(nameof(PackedResults))]
    public void Results_may_be_compressed(string format, string compression)
    {
        byte[] rows = Sparqlc.Reading(Rows).Call("convert", "-", "--input-format", "tsv", "--format", format).Bytes;

        Sparqlc.Run("convert", folder.Write($"rows.{format}.{compression}", Pack(rows, compression))).Output.ShouldBe(Rows);
    }

    [Theory]
    [InlineData("a.ttl", Turtle, 3)]
    [InlineData("a.rq", Query, 3)]
    [InlineData("a.jsonld", "{\n\"@id\": \"urn:zoë\"}", 2)]
    [InlineData("a.csv", "s\nZoë\n", 2)]
    [InlineData("a.tsv", Rows, 2)]
    [InlineData("a.srj", "{\"head\":\n{\"vars\":[\"zoë\"]}}", 2)]
    public void Latin_1_is_named_with_its_line_and_a_remedy(string name, string text, int line)
    {
        string error = Open(name, Encoding.Latin1.GetBytes(text)).Error;

        error.ShouldContain($"{name}, line {line}, ");
        error.ShouldContain("The byte 0xEB is not UTF-8. The text may be in Latin-1");
    }

    [Theory]
    [InlineData("a.ttl", Page, "This is an HTML page")]
    [InlineData("a.jsonld", Page, "This is an HTML page")]
    [InlineData("a.rq", Page, "This is an HTML page")]
    [InlineData("a.rq", Turtle, "looks like RDF data")]
    [InlineData("a.rq", RdfXml, "looks like RDF data")]
    [InlineData("a.ttl", Query, "looks like SPARQL")]
    [InlineData("a.ttl", "PREFIX : <urn:>\nask { ?s :p ?o }", "looks like SPARQL")]
    [InlineData("a.jsonld", Turtle, "looks like Turtle")]
    [InlineData("a.jsonld", "{\"@id\": \"urn:zo", "cut off")]
    [InlineData("a.jsonld", "{\"@id\": \"urn:zoë\",", "cut off")]
    [InlineData("a.rq", "SELECT * { ?s ?p", "the text ends")]
    [InlineData("a.rq", "SELECT * { ?s foaf:name ?o }", "PREFIX foaf: <http://xmlns.com/foaf/0.1/>")]
    [InlineData("a.rq", "", "is empty")]
    [InlineData("a.jsonld", "", "is empty")]
    [InlineData("a.rdf", "\n", "is empty")]
    [InlineData("a.brf", "", "is empty")]
    public void A_wrong_file_gets_its_name_and_the_cause(string name, string text, string cause)
    {
        string error = Open(name, Encoding.UTF8.GetBytes(text)).Error;

        error.ShouldContain(name);
        error.ShouldContain(cause);
    }

    [Theory]
    [InlineData("a.ttl.gz", Turtle)]
    [InlineData("a.rq.gz", Query)]
    [InlineData("a.tsv.gz", Rows)]
    public void Compression_that_is_cut_off_or_doubled_is_named(string name, string text)
    {
        byte[] packed = Pack(Encoding.UTF8.GetBytes(text), "gz");

        Open(name, packed[..^9]).Error.ShouldContain($"{name}: The gzip data is cut off or damaged");
        Open(name, Pack(packed, "zst")).Error.ShouldContain($"{name}: The input is compressed more than once");
    }

    private Outcome Open(string name, byte[] content) => name.Contains(".rq")
        ? Sparqlc.Run("query", "--query", folder.Write(name, content))
        : Sparqlc.Run("convert", folder.Write(name, content));

    private string Save(string form, string name, string text) => form switch
    {
        "byte order mark" => folder.Write(name, '\uFEFF' + text),
        "UTF-16" => folder.Write(name, Encoding.Unicode.GetBytes('\uFEFF' + text.ReplaceLineEndings("\r\n"))),
        "UTF-16BE without a mark" => folder.Write(name, Encoding.BigEndianUnicode.GetBytes(text)),
        "CRLF" => folder.Write(name, text.ReplaceLineEndings("\r\n")),
        "CR" => folder.Write(name, text.ReplaceLineEndings("\r")),
        "no final newline" => folder.Write(name, text.TrimEnd()),
        "upper case" => folder.Write(name.ToUpperInvariant(), text),
        "odd path" => folder.Write($"my données #1/日本 {name}", text),
        _ => folder.Write($"{name}.{form}", Pack(Encoding.UTF8.GetBytes(text), form)),
    };
}
