using System.Text;

namespace QueryCompiler.Tests.Formats;

/// <summary>Data and shorthands that the tests of RDF formats share.</summary>
internal static class RdfSamples
{
    public const string Line = "<http://e/s> <http://e/p> \"Zoë\" .";

    public static Quad LineQuad { get; } = new(new Iri("http://e/s"), new Iri("http://e/p"), new Literal("Zoë"));

    public static RdfFormat Format(string extension) => RdfFormat.FromExtension(extension);

    /// <summary>Parses TriG in which <c>:</c> and <c>rdf:</c> are declared.</summary>
    public static List<Quad> TriG(string text) =>
        [.. RdfReader.Parse($"PREFIX : <http://e/> PREFIX rdf: <{Rdf.Namespace}> {text}", RdfFormat.TriG)];

    public static List<Quad> Read(byte[] bytes, RdfReaderOptions options = null) => [.. RdfReader.Read(new Pipe(bytes), options)];

    public static List<Quad> Read(byte[] bytes, RdfFormat format) => Read(bytes, new RdfReaderOptions { Format = format });

    public static byte[] Write(IEnumerable<Quad> quads, RdfFormat format, RdfWriterOptions options = null)
    {
        using var stream = new MemoryStream();
        RdfWriter.Write(quads, stream, format, options);
        return stream.ToArray();
    }

    public static string WriteText(IEnumerable<Quad> quads, RdfFormat format, RdfWriterOptions options = null) =>
        Encoding.UTF8.GetString(Write(quads, format, options));

    public static SyntaxException ErrorOf(string text, string extension, RdfReaderOptions options = null) =>
        Should.Throw<SyntaxException>(() => RdfReader.Parse(text, Format(extension), options).Count());

    public static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    /// <summary>A stream that cannot seek and gives short reads, as standard input does.</summary>
    private sealed class Pipe(byte[] bytes) : QueryCompiler.Formats.ForwardStream
    {
        private int position;

        public override int Read(Span<byte> buffer)
        {
            int count = Math.Min(Math.Min(buffer.Length, 1 + position), bytes.Length - position);
            bytes.AsSpan(position, count).CopyTo(buffer);
            position += count;
            return count;
        }
    }
}
