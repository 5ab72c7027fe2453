using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class Rdf4jTests
{
    // Writes what RDF4J reads from each file as binary RDF, and as N-Quads with its triple IRIs.
    private const string Converter = """
        import java.io.*;
        import org.eclipse.rdf4j.model.Model;
        import org.eclipse.rdf4j.rio.*;

        public class Main {
            public static void main(String[] paths) throws IOException {
                for (String path : paths) {
                    RDFFormat format = Rio.getParserFormatForFileName(path).get();
                    Model model = Rio.parse(new FileInputStream(path), "", format);
                    Rio.write(model, new FileOutputStream(path + ".out.brf"), RDFFormat.BINARY);
                    Rio.write(model, new FileOutputStream(path + ".out.nq"), RDFFormat.NQUADS);
                }
            }
        }
        """;

    [Fact]
    public void RDF4J_reads_what_we_write_and_encodes_triples_as_we_do()
    {
        List<Quad> quads = TriG("""
            :s :p 1, 2.50, 1e3, true, "a\t\"b\"\n\\ é😀"@pt-BR, _:b ; a :C .
            << <http://e/é> :p "a\t\"b\"\r\n\\ é😀"@pt-BR >> :q << << :s :p 1 >> :q "x" >> .
            :g { _:b :p << :s :p "?>?>~~" >> }
            """);
        using var folder = new ScratchFolder();
        RdfFormat[] formats = [RdfFormat.Binary, RdfFormat.TurtleStar, RdfFormat.TriGStar, RdfFormat.RdfXml];
        var options = new RdfWriterOptions { Prefixes = RandomQuads.Prefixes };
        string[] paths = [.. formats.Select(format => folder.Write("data." + format.Extensions[0], Write(quads, format, options)))];

        Rdf4j.Run(Converter, paths);

        var undecoded = new RdfReaderOptions { DecodeTripleIris = false };
        foreach ((RdfFormat format, string path) in formats.Zip(paths))
        {
            List<Quad> expected = quads.FindAll(quad => format.HasGraphs || quad.Graph is null);
            RdfReader.Read(path + ".out.brf", undecoded).ShouldBeIsomorphicTo(expected);
            RdfReader.Read(path + ".out.nq", undecoded)
                .ShouldBeIsomorphicTo(Read(Write(expected, RdfFormat.NQuads, new() { EncodeTripleIris = true }), undecoded));
        }
    }
}
