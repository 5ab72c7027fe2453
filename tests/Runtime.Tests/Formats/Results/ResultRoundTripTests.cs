using static QueryCompiler.Tests.Formats.Results.Tables;

namespace QueryCompiler.Tests.Formats.Results;

public class ResultRoundTripTests
{
    public static TheoryData<string> Formats => ResultWriterTests.Formats;

    public static TheoryData<string> LosslessFormats => ["srj", "srx", "tsv", "srjs", "srxs", "tsvs", "brt"];

    [Theory]
    [MemberData(nameof(LosslessFormats))]
    public void A_table_reads_back_the_same(string format)
    {
        var random = new Random(2);
        for (int trial = 0; trial < 100; trial++)
        {
            SelectResult table = Tables.Random(random, random.Next(4), trial == 0 ? 2000 : random.Next(6));
            var options = new ResultWriterOptions { EncodeTripleIris = random.GetItems<bool?>([null, true, false], 1)[0] };

            var read = (SelectResult)Read(Bytes(table, format, options), format);

            read.Variables.ShouldBe(table.Variables);
            Rows(read).ShouldBe(Rows(table));
        }
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void A_lossy_format_writes_the_same_again(string format)
    {
        var random = new Random(3);
        for (int trial = 0; trial < 100; trial++)
        {
            byte[] written = Bytes(Tables.Random(random, random.Next(4), random.Next(6)), format);

            Bytes(Read(written, format), format).ShouldBe(written);
        }
    }

    [Theory]
    [MemberData(nameof(LosslessFormats))]
    public void The_deepest_triple_term_reads_back_in_RDF_12(string format)
    {
        Term deepest = Enumerable.Range(0, TripleTerm.MaxDepth).Aggregate<int, Term>(A, (inner, _) => new TripleTerm(A, A, inner));

        Rows(Read(Bytes(Column(deepest), format, new() { RdfVersion = RdfVersion.Rdf12 }), format)).ShouldBe([[deepest]]);
    }

    [Fact]
    public void An_answer_reads_back()
    {
        foreach (string format in ResultFormat.All.Except([ResultFormat.Binary]).Select(format => format.Extensions[0]))
        {
            ((AskResult)Read(Bytes(new AskResult(true), format), format)).Value.ShouldBeTrue(format);
            ((AskResult)Read(Bytes(new AskResult(false), format), format)).Value.ShouldBeFalse(format);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_cut_off_document_is_an_error(string format)
    {
        byte[] whole = Bytes(Tables.Random(new Random(4), 2, 4), format);
        bool hasEndMark = format is not ("csv" or "tsv" or "tsvs");

        // Between two lines, a format without an end mark is a whole document.
        foreach (int length in Enumerable.Range(0, whole.Length - 1).Where(length => hasEndMark || whole[..length] is not [.., (byte)'\n']))
            Should.Throw<SyntaxException>(() => Rows(Read(whole[..length], format)), $"{length} bytes");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_damaged_document_is_read_or_refused_without_a_large_allocation(string format)
    {
        var random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            byte[] bytes = Bytes(Tables.Random(random, 2, 3), format);
            for (int change = random.Next(3); change >= 0; change--)
                bytes[random.Next(bytes.Length)] = random.Next(2) == 0 ? (byte)random.Next(256) : bytes[random.Next(bytes.Length)];
            long before = GC.GetAllocatedBytesForCurrentThread();

            Exception error = Record.Exception(() => Rows(Read(bytes, format)));

            (error is null or SyntaxException or QueryException).ShouldBeTrue($"trial {trial}: {error}");
            (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(2 << 20);
            refused += error is null ? 0 : 1;
        }

        refused.ShouldBeGreaterThan(0);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Bytes_may_arrive_one_at_a_time(string format)
    {
        byte[] bytes = Bytes(Tables.Random(new Random(6), 3, 20), format);

        Rows(ResultReader.Read(new TrickleStream(bytes), ResultFormat.FromExtension(format))).ShouldBe(Rows(Read(bytes, format)));
    }

    private sealed class TrickleStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1));
    }
}
