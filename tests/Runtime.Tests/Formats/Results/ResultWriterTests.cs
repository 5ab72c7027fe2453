using System.Buffers;
using System.Text;
using QueryCompiler.Formats.Results;
using QueryCompiler.Results;
using QueryCompiler.Terms;
using static QueryCompiler.Tests.Formats.Results.Tables;

namespace QueryCompiler.Tests.Formats.Results;

public class ResultWriterTests
{
    public static TheoryData<string> Formats => [.. ResultFormat.All.Select(format => format.Extensions[0])];

    [Theory]
    [InlineData("csv", "x,y\r\nhttp://example.org/a,\"a,\"\"b\"\"\"\r\n_:n,\r\n\"\",7\r\n")]
    [InlineData("tsv", "?x\t?y\n<http://example.org/a>\t\"a,\\\"b\\\"\"@en\n_:n\t\n\"\"\t7\n")]
    [InlineData("json",
        "[\n{\"x\":\"http://example.org/a\",\"y\":\"a,\\\"b\\\"\"},\n{\"x\":\"_:n\",\"y\":null},\n{\"x\":\"\",\"y\":7}\n]\n")]
    public void Writes_each_kind_of_cell(string format, string expected)
    {
        Term[][] rows = [[A, new Literal("a,\"b\"", "en")], [new BlankNode("n"), null], [new Literal(""), new Literal("7", Xsd.Integer)]];

        Text(new SelectResult(["x", "y"], rows), format).ShouldBe(expected);
    }

    [Theory]
    [InlineData("srj", RdfVersion.Star, null, "\"urn:rdf4j:triple:PDw8")]
    [InlineData("srx", RdfVersion.Star, null, "<uri>urn:rdf4j:triple:PDw8")]
    [InlineData("csv", RdfVersion.Star, null, "\nurn:rdf4j:triple:PDw8")]
    [InlineData("brt", RdfVersion.Star, true, "urn:rdf4j:triple:")]
    [InlineData("tsv", RdfVersion.Star, true, "<urn:rdf4j:triple:PDw8")]
    [InlineData("srj", RdfVersion.Star, false, "{\"type\":\"triple\",\"value\":{\"s\":")]
    [InlineData("srjs", RdfVersion.Rdf12, null, "{\"type\":\"triple\",\"value\":{\"s\":")]
    [InlineData("srj", RdfVersion.Rdf12, null, "{\"type\":\"triple\",\"value\":{\"subject\":")]
    [InlineData("srx", RdfVersion.Rdf12, null, "<triple><subject>")]
    [InlineData("tsv", RdfVersion.Rdf12, null, "<<( <http://example.org/a> <http://example.org/a> 1 )>>")]
    [InlineData("csv", RdfVersion.Rdf12, null, "\"<<( http://example.org/a http://example.org/a \"\"1\"\" )>>\"")]
    [InlineData("json", RdfVersion.Star, null, "\"predicate\":\"http://example.org/a\",\"object\":1}")]
    public void A_triple_term_follows_the_format_and_the_options(string format, RdfVersion version, bool? encode, string expected) =>
        Text(Column(Quoted), format, new() { RdfVersion = version, EncodeTripleIris = encode }).ShouldContain(expected, Case.Sensitive);

    [Theory]
    [InlineData("\0", "U+0000")]
    [InlineData("\u001b", "U+001B")]
    [InlineData("\ufffe", "U+FFFE")]
    public void Xml_refuses_a_character_that_it_cannot_hold(string text, string name) =>
        Should.Throw<NotSupportedException>(() => Bytes(Column(new Literal(text)), "srx")).Message.ShouldContain(name);

    [Fact]
    public void Json_escapes_control_characters() =>
        Text(Column(new Literal("\0\u001f\n")), "json").ShouldContain("\"\\u0000\\u001f\\n\"");

    [Fact]
    public void A_format_refuses_a_result_that_it_has_no_form_for()
    {
        Should.Throw<ArgumentException>(() => Bytes(new AskResult(true), "brt")).Message.ShouldContain("srj");
        Should.Throw<ArgumentException>(() => Bytes(new JsonQueryResult(Column()), "csv")).Message.ShouldContain("json");
        Should.Throw<ArgumentException>(() => Bytes(new ConstructResult([]), "srj")).Message.ShouldContain("RDF format");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_failure_leaves_a_document_that_does_not_read_as_whole(string format)
    {
        using var stream = new MemoryStream();

        Should.Throw<QueryException>(() => ResultWriter.Write(FailingAfter(3), stream, ResultFormat.FromExtension(format)));

        stream.Length.ShouldBeGreaterThan(0);
        Should.Throw<SyntaxException>(() => Rows(Read(stream.ToArray(), format)));
    }

    [Fact]
    public void A_failure_before_the_first_row_writes_nothing()
    {
        using var stream = new MemoryStream();

        Should.Throw<QueryException>(() => ResultWriter.Write(FailingAfter(0), stream, ResultFormat.SparqlJson));

        stream.Length.ShouldBe(0);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Steps_add_up_to_the_same_document(string format)
    {
        SelectResult table = Tables.Random(new Random(1), 3, 4000);
        var buffer = new ArrayBufferWriter<byte>();
        int steps = 1;

        using (var pump = new TablePump(table, ResultFormat.FromExtension(format), null))
        {
            while (pump.WriteSome(buffer))
                steps++;
        }

        steps.ShouldBeGreaterThan(1);
        buffer.WrittenSpan.SequenceEqual(Bytes(table, format)).ShouldBeTrue();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void No_memory_is_allocated_for_a_row(string format)
    {
        long Allocated(int rows)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            var result = new SelectResult(["a", "b", "c"], () => new BorrowedRows(rows));
            ResultWriter.Write(result, Stream.Null, ResultFormat.FromExtension(format), new() { EncodeTripleIris = false });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Enough rows for the output buffer to reach its full size.
        long forFew = Allocated(1000);

        (Allocated(11_000) - forFew).ShouldBeLessThan(10_000);
    }

    [Fact]
    public void Cancelling_stops_an_endless_result()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
        var endless = new SelectResult(["a"], () => new BorrowedRows(long.MaxValue));

        Should.Throw<OperationCanceledException>(
            () => ResultWriter.Write(endless, Stream.Null, ResultFormat.Csv, null, cancellation.Token));
    }

    [Fact]
    public void Quads_are_written_once_with_the_prefixes_of_the_query()
    {
        Quad[] quads = [new(A, A, A), new(A, A, A), new(A, A, A, A)];
        var result = new ConstructResult(new ConstructResult(quads).Open, [new("ex", "http://example.org/")]);
        using MemoryStream trig = new(), triples = new();

        ResultWriter.Write(result, trig, RdfFormat.TriG).ShouldBe(0);
        ResultWriter.Write(result, triples, RdfFormat.NTriples).ShouldBe(1);

        Encoding.UTF8.GetString(trig.ToArray()).ShouldContain("ex:a ex:a ex:a");
        RdfReader.Parse(Encoding.UTF8.GetString(trig.ToArray()), RdfFormat.TriG).ShouldBe(quads[1..]);
        Encoding.UTF8.GetString(triples.ToArray()).ShouldBe($"{quads[0]}\n");
    }

    [Fact]
    public void Formats_are_found_by_name_media_type_and_extension()
    {
        ResultFormat.FromExtension("SRJS").ShouldBe(ResultFormat.SparqlJsonStar);
        ResultFormat.FromMediaType("Text/CSV; charset=utf-8").ShouldBe(ResultFormat.Csv);
        ResultFormat.FromMediaType("application/json").ShouldBe(ResultFormat.SparqlJson);
        ResultFormat.FromExtension("a.b/rows.XML").ShouldBe(ResultFormat.SparqlXml);
        ResultFormat.FromExtension("rows.ttl").ShouldBeNull();
    }

    private static SelectResult FailingAfter(int rows) =>
        new(["v"], Enumerable.Range(0, rows + 1).Select(row => row < rows ? new Term[] { A } : throw new QueryException()));

    /// <summary>Rows as a running query gives them, with no object for a term.</summary>
    private sealed class BorrowedRows(long count) : RowCursor
    {
        public override bool MoveNext() => count-- > 0;

        public override Term Decode(int column) => throw new InvalidOperationException("A writer must not decode terms.");

        public override Utf8Term View(int column, ByteBuffer buffer)
        {
            var iri = new Utf8Term(TermKind.Iri, "http://example.org/a"u8);
            return column switch
            {
                0 => iri,
                1 => new(TermKind.Decimal, "+01.50"u8),
                _ => Utf8Term.Triple(iri, iri, new(TermKind.LangString, "a\n\"b\""u8, "en"u8), buffer),
            };
        }

        public override void Dispose()
        {
        }
    }
}
