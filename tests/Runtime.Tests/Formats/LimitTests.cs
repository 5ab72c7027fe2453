using System.Text;
using QueryCompiler.Formats;
using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class LimitTests
{
    [Theory]
    [InlineData("<s> <p> ", "[ <p> ", "1", " ]", FormatLimits.MaxNesting)]
    [InlineData("<s> <p> ", "( ", "1", " )", FormatLimits.MaxNesting)]
    [InlineData("<s> <p> ", "<< <s> <p> ", "1", " >>", TripleTerm.MaxDepth)]
    [InlineData("<s> <p> 1", " {| <p> 1", "", " |}", TripleTerm.MaxDepth)]
    [InlineData("VERSION '1.2' <s> <p> ", "<< <s> <p> ", "1", " >>", FormatLimits.MaxNesting)]
    [InlineData("VERSION '1.2' <s> <p> 1", " {| <p> 1", "", " |}", FormatLimits.MaxNesting)]
    public void Turtle_nests_up_to_its_limit(string start, string open, string middle, string close, int limit)
    {
        RdfReader.Parse(Nested(limit), RdfFormat.Turtle).ShouldNotBeEmpty();
        ErrorOf(Nested(limit + 1), "ttl").Reason.ShouldContain($"limit of {limit} levels");
        ErrorOf(Nested(100_000), "ttl").Reason.ShouldContain($"limit of {limit} levels");

        string Nested(int depth) => $"{start}{Repeat(open, depth)}{middle}{Repeat(close, depth)} .";
    }

    [Fact]
    public void RDF_XML_nests_up_to_its_limit()
    {
        RdfReader.Parse(Nested(FormatLimits.MaxNesting), RdfFormat.RdfXml).Count().ShouldBe(2 * FormatLimits.MaxNesting);
        ErrorOf(Nested(100_000), "rdf").Reason.ShouldContain("limit of 1000 levels");

        static string Nested(int depth) => $"<n xmlns='x:'><p>{Repeat("<n><p>", depth - 1)}{Repeat("</p></n>", depth)}";
    }

    [Fact]
    public void A_small_stack_gives_an_error_and_no_overflow()
    {
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(() => TriG($":s :p {Repeat("[ :p ", 999)}")), maxStackSize: 200 << 10);
        thread.Start();
        thread.Join();
        error.ShouldBeOfType<SyntaxException>();
    }

    [Theory]
    [InlineData("nt", "<x:s> <x:p> \"", "a")]
    [InlineData("ttl", "<s> <p> '''", "a line of a string that was never closed\n")]
    [InlineData("rdf", "<n xmlns='x:'><p>", "a line of an element that was never closed\n")]
    public void An_endless_term_is_refused_within_bounded_memory(string extension, string start, string rest)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        using var stream = new Endless(Encoding.UTF8.GetBytes(start), Encoding.UTF8.GetBytes(Repeat(rest, 4096)));
        Should.Throw<SyntaxException>(() => RdfReader.Read(stream, new() { Format = Format(extension) }).Count())
            .Reason.ShouldContain("limit of 128 MiB");
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(5L * FormatLimits.MaxTokenBytes);
    }

    [Theory]
    [InlineData("nt")]
    [InlineData("ttl")]
    [InlineData("rdf")]
    [InlineData("brf")]
    public void A_literal_of_many_blocks_is_read(string extension)
    {
        Quad[] quads = [LineQuad with { Object = new Literal(Repeat("POINT(1.5 2.5), ", 100_000)) }, LineQuad];
        Read(Write(quads, Format(extension)), Format(extension)).ShouldBe(quads);
    }

    [Fact]
    public void A_namespace_cannot_grow_without_bound()
    {
        ErrorOf($"@prefix a: <x:{new string('a', 20_000)}> .", "ttl").Reason.ShouldContain("limit of 16 KiB");
        ErrorOf("@base <x:/> ." + Repeat($"@base <{new string('a', 999)}/> .", 100), "ttl").Reason.ShouldContain("limit of 16 KiB");
    }

    [Theory]
    [InlineData("nt", "_:a <http://e/p> \"a\\tb\"@en .\n<< <x:s> <x:p> \"1\"^^<x:d> >> <x:p> <x:\\u00E9> .\n")]
    [InlineData("ttl", "<s> a :c ; :p [ :q ( 1 2.0 '''x''' ) ], <#o> {| :r true |} .\n")]
    public void Statements_cost_no_allocation(string extension, string statements)
    {
        long Allocated(int count)
        {
            string text = (extension == "ttl" ? "PREFIX : <x:> " : "") + Repeat(statements, count);
            using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text));
            DocumentWriter sink = RdfWriter.Create(Stream.Null, RdfFormat.NQuads, null, default);
            long before = GC.GetAllocatedBytesForCurrentThread();
            RdfReader.ReadInto(stream, sink, new() { Format = Format(extension), BaseIri = "http://e/", BlockSize = 4096 }, default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        (Allocated(5000) - Allocated(500)).ShouldBeLessThan(100_000);
    }

    private sealed class Endless(byte[] start, byte[] repeated) : ForwardStream
    {
        private Memory<byte> unread = start;

        public override int Read(Span<byte> buffer)
        {
            int count = Math.Min(buffer.Length, unread.Length);
            unread.Span[..count].CopyTo(buffer);
            unread = count == unread.Length ? repeated : unread[count..];
            return count;
        }
    }
}
