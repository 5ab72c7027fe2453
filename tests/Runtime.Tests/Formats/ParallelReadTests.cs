using System.Text;
using QueryCompiler.Formats;
using QueryCompiler.Terms;
using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class ParallelReadTests
{
    private static readonly RdfReaderOptions SmallBlocks = new() { Format = RdfFormat.NQuads, BlockSize = 300, KeepBlankNodeLabels = true };

    private static string[] Lines => [.. Enumerable.Range(0, 3000).Select(i => $"_:b{i % 7} <x:p> \"{i}\" <x:g> .")];

    [Theory]
    [InlineData(1, "\n")]
    [InlineData(4, "\r\n")]
    [InlineData(4, "\r")]
    public void Chunks_in_order_are_the_file_in_order(int workers, string lineEnd)
    {
        string text = string.Join(lineEnd, Lines);
        List<Sink> sinks = ReadInParallel(text, workers);
        sinks.Count.ShouldBe(workers);
        InOrder(sinks).ShouldBe(RdfReader.Parse(text, RdfFormat.NQuads, SmallBlocks));
    }

    [Fact]
    public void The_first_error_of_the_file_is_reported_with_its_line()
    {
        string[] lines = Lines;
        Array.Fill(lines, "bad", 2000, 1000);
        for (int round = 0; round < 20; round++)
            Should.Throw<SyntaxException>(() => ReadInParallel(string.Join("\r\n", lines), 4)).Line.ShouldBe(2001);
    }

    [Fact]
    public void A_version_directive_reaches_every_worker()
    {
        string text = Repeat("# a long comment\n", 500) + "VERSION \"1.2\"\n" + Repeat("<x:s> <x:p> <<( <x:s> <x:p> <x:o> )>> .\n", 2000);
        InOrder(ReadInParallel(text, 4, SmallBlocks with { RdfVersion = RdfVersion.Rdf11 })).Count().ShouldBe(2000);
    }

    [Fact]
    public void Chunk_numbers_rise_across_the_files_of_a_folder()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.nt", Repeat("<x:s> <x:p> <x:a> .\n", 500));
        folder.Write("b.ttl", "<x:s> <x:p> <x:b> .");
        folder.Write("c.nt", Repeat("<x:s> <x:p> <x:c> .\n", 500));
        List<Sink> sinks = [];
        RdfReader.ReadInto(folder.Path, () => NewSink(sinks), 3, new() { BlockSize = 300 }, default);
        InOrder(sinks).ShouldBe(RdfReader.Read(folder.Path));
    }

    private static List<Sink> ReadInParallel(string text, int workers, RdfReaderOptions options = null)
    {
        List<Sink> sinks = [];
        RdfReader.ReadInto(new MemoryStream(Encoding.UTF8.GetBytes(text)), () => NewSink(sinks), workers, options ?? SmallBlocks, default);
        return sinks;
    }

    private static Sink NewSink(List<Sink> sinks)
    {
        sinks.Add(new Sink());
        return sinks[^1];
    }

    private static IEnumerable<Quad> InOrder(List<Sink> sinks) =>
        sinks.SelectMany(sink => sink.Chunks).OrderBy(chunk => chunk.Number).SelectMany(chunk => chunk.Statements.Quads);

    private sealed class Sink : IChunkedQuadSink
    {
        public List<(int Number, QuadCollector Statements)> Chunks { get; } = [];

        public void StartChunk(int number) => Chunks.Add((number, new QuadCollector()));

        public void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph) =>
            Chunks[^1].Statements.Add(subject, predicate, @object, graph);
    }
}
