using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class RdfFormatTests
{
    [Theory]
    [InlineData("ttl", "Turtle")]
    [InlineData(".N3", "Turtle")]
    [InlineData("my.data/Dump.NQ.GZ", "N-Quads")]
    [InlineData("pizza.owl", "RDF/XML")]
    [InlineData("notes.txt", null)]
    [InlineData("dump.gz", null)]
    [InlineData("", null)]
    public void A_format_is_found_by_extension(string path, string? name) => (RdfFormat.FromExtension(path)?.Name).ShouldBe(name);

    [Fact]
    public void A_format_is_found_by_media_type()
    {
        RdfFormat.FromMediaType("Text/Turtle ; charset=utf-8").ShouldBe(RdfFormat.Turtle);
        RdfFormat.FromMediaType("application/x-trigstar").ShouldBe(RdfFormat.TriGStar);
        RdfFormat.FromMediaType("text/html").ShouldBeNull();
    }

    [Fact]
    public void A_format_of_another_package_gets_triple_IRIs_and_scoped_blank_nodes()
    {
        var format = new TermPerLine();
        List<Quad> quads = TriG("_:a :p << _:a :q 1 >> .");
        WriteText(quads, format).ShouldContain("<urn:rdf4j:triple:");
        List<Quad> read = Read(Write(quads, format), format);
        read.ShouldBeIsomorphicTo(quads);
        read[0].Subject.ShouldNotBe(quads[0].Subject);
    }

    private sealed class TermPerLine() : RdfFormat("terms", ["text/x-terms"], ["terms"])
    {
        protected internal override IEnumerable<Quad> Read(Stream stream, RdfReaderOptions options, CancellationToken cancellationToken) =>
            new StreamReader(stream).ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Term.Parse).Chunk(3)
                .Select(terms => new Quad(terms[0], (Iri)terms[1], terms[2]));

        protected internal override void Write(
            IEnumerable<Quad> quads, Stream stream, RdfWriterOptions options, CancellationToken cancellationToken)
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            foreach (Quad quad in quads)
                writer.Write($"{quad.Subject}\n{quad.Predicate}\n{quad.Object}\n");
        }
    }
}
