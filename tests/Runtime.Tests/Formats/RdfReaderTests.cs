using System.Text;
using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class RdfReaderTests
{
    [Theory]
    [InlineData("nt", "<x:s> <x:p> <x:o> .\n<x:é> <x:p> 42 .", 2, 13, "Expected an object, but found '42'.")]
    [InlineData("nt", "<x:s> <x:p> <x:o>\n", 1, 18, "Expected '.' to end the statement, but found the end of the line.")]
    [InlineData("nt", "\r\n\r<x:s> <x:p> <o> .", 3, 13, "Expected an absolute IRI")]
    [InlineData("nq", "<x:s> <x:p> <x:a b> .", 1, 17, "write %20")]
    [InlineData("ttl", "<s> <p> <o> ;\n  foaf:name 'x' .", 2, 3, "@prefix foaf: <http://xmlns.com/foaf/0.1/> .")]
    [InlineData("ttl", "<s> <p> 'a\nb' .", 1, 11, "the closing ' of the string")]
    [InlineData("ttl", "<s> <p> 1 .\n<s> <p> '''a\n\nb .", 2, 9, "never ends")]
    [InlineData("ttl", "<s> <p> \"\\q\" .\n", 1, 11, "after a backslash")]
    [InlineData("ttl", "<s> <p> 1\n<s> <p> 2 .", 2, 1, "Expected '.', ';' or ',', but found '<s>'.")]
    [InlineData("ttl", "<s>\u00A0<p> 1 .", 1, 4, "U+00A0")]
    [InlineData("ttl", "<g> { <s> <p> 1 }", 1, 5, "If this is TriG")]
    [InlineData("ttl", "<s> <p> <<( <s> <p> 1 )>> .", 1, 9, "VERSION \"1.2\"")]
    [InlineData("ttl", "<s> <p> 1 ~ <r> .", 1, 11, "VERSION \"1.2\"")]
    [InlineData("ttl", "VERSION '1.1' <s> <p> << <s> <p> 1 >> .", 1, 23, "RDF 1.1 has no triple terms")]
    [InlineData("rdf", "<a:b xmlns:a='x:'>\n<a:c></a:d></a:b>", 2, 8, "does not match")]
    public void An_error_gives_its_place_its_cause_and_the_line(string extension, string text, int line, int column, string cause)
    {
        SyntaxException error = ErrorOf(text, extension);
        error.Reason.ShouldContain(cause);
        (error.Line, error.Column).ShouldBe((line, column));
        error.SourceLine.ShouldBe(text.ReplaceLineEndings("\n").Split('\n')[line - 1]);

        error = ErrorOf(text, extension, new() { BlockSize = 2 });
        (error.Line, error.Column).ShouldBe((line, column));
    }

    [Fact]
    public void Quads_come_before_the_rest_is_parsed() =>
        RdfReader.Parse($"{Line}\nnonsense", RdfFormat.Turtle).First().ShouldBe(LineQuad);

    [Fact]
    public void Each_read_has_its_own_blank_nodes_unless_labels_are_kept()
    {
        const string Text = "_:a <x:p> _:a, [], _:g1 .";
        List<Quad> first = [.. RdfReader.Parse(Text, RdfFormat.Turtle)];
        first[0].Object.ShouldBe(first[0].Subject);
        first.Concat(RdfReader.Parse(Text, RdfFormat.Turtle)).DistinctBy(quad => quad.Object).Count().ShouldBe(6);

        List<Quad> kept = [.. RdfReader.Parse(Text, RdfFormat.Turtle, new() { KeepBlankNodeLabels = true })];
        kept[0].Object.ShouldBe(new BlankNode("a"));
        kept.DistinctBy(quad => quad.Object).Count().ShouldBe(3);
    }

    [Fact]
    public void A_version_directive_changes_what_double_brackets_mean()
    {
        TriG("<< :s :p :o >> :q 1 .").Single().Subject.ShouldBeOfType<TripleTerm>();
        TriG("VERSION '1.2' << :s :p :o >> :q 1 .").ShouldBeIsomorphicTo(TriG("[] rdf:reifies << :s :p :o >> ; :q 1 ."));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void Bad_lines_are_reported_and_skipped(int blockSize)
    {
        byte[] good = Encoding.UTF8.GetBytes(Line + "\r\n");
        byte[] latin1 = Encoding.Latin1.GetBytes(Line + "\n");
        byte[] dump = [.. "junk\n"u8, .. good, .. latin1, .. latin1, .. "<x:s> <x:p> \"open\n"u8, .. good, .. "<x:s> <x:p"u8];
        List<long> lines = [];
        Read(dump, new RdfReaderOptions { Format = RdfFormat.NTriples, OnBadLine = error => lines.Add(error.Line), BlockSize = blockSize })
            .ShouldBe([LineQuad, LineQuad]);
        lines.ShouldBe([1, 3, 4, 5, 7]);
    }

    [Fact]
    public void Progress_and_prefixes_are_reported_and_cancellation_is_heeded()
    {
        byte[] bytes = Encoding.UTF8.GetBytes($"@prefix e: <http://e/> . {Line}");
        long progress = 0;
        Dictionary<string, string> prefixes = [];
        Read(bytes, new RdfReaderOptions { OnProgress = count => progress = count, OnPrefix = prefixes.Add });
        progress.ShouldBe(bytes.Length);
        prefixes.ShouldHaveSingleItem().ShouldBe(new("e", "http://e/"));
        Should.Throw<OperationCanceledException>(() => RdfReader.Read(new MemoryStream(bytes), null, new(canceled: true)).Count());
    }

    [Theory]
    [InlineData("<http://e/a>", "<http://e/a>")]
    [InlineData(" -1.50 ", "\"-1.50\"^^<http://www.w3.org/2001/XMLSchema#decimal>")]
    [InlineData("'2024'^^xsd:gYear", "\"2024\"^^<http://www.w3.org/2001/XMLSchema#gYear>")]
    [InlineData("'''a\nb'''@ar--rtl", "\"a\\nb\"@ar--rtl")]
    [InlineData("<<( _:a <x:p> <<_:b <x:p> 'o'>> )>>", "<< _:a <x:p> << _:b <x:p> \"o\" >> >>")]
    public void A_term_is_parsed(string text, string expected) => Term.Parse(text).ToString().ShouldBe(expected);

    [Theory]
    [InlineData("")]
    [InlineData("Alice")]
    [InlineData("1 2")]
    [InlineData("ex:a")]
    [InlineData("\"open")]
    public void What_is_not_one_term_is_refused(string text) =>
        Should.Throw<SyntaxException>(() => Term.Parse(text)).Reason.ShouldNotContain("download");

    [Fact]
    public void The_Turtle_files_of_LV2_are_read_and_written_back()
    {
        Prerequisites.Require(Directory.Exists("/usr/lib/lv2"), "the package lv2-dev");
        List<Quad> quads = [.. RdfReader.Read("/usr/lib/lv2")];
        quads.Count.ShouldBeGreaterThan(5000);
        Read(Write(quads, RdfFormat.Turtle)).ShouldBeIsomorphicTo(quads);
    }
}
