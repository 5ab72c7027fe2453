using System.IO.Compression;
using System.Text;
using ICSharpCode.SharpZipLib.BZip2;
using QueryCompiler.Formats;
using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class FileFormTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static MatrixTheoryData<string, string, bool> Encodings =>
        new(["nt", "ttl", "rdf"], ["utf-8", "utf-16", "utf-16BE"], [true, false]);

    public static TheoryData<string> Compressions => ["gz", "bz2", "zst"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Unicode_is_read_with_or_without_a_byte_order_mark(string extension, string encodingName, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string text = WriteText([LineQuad], Format(extension)).Replace("utf-8", "UTF-16").ReplaceLineEndings("\r\n").TrimEnd();
        string path = folder.Write($"DATA.{extension.ToUpperInvariant()}", encoding.GetBytes(hasMark ? '\uFEFF' + text : text));
        RdfReader.Read(path).ShouldBe([LineQuad]);
        InputText.ReadAllText(path).ReplaceLineEndings("\r\n").ShouldBe(text);
    }

    [Theory]
    [InlineData("# CRLF\r\n<s> <p> '''a\r\nb\rc\\r\r\n''' .", "a\nb\rc\r\n")]
    [InlineData("<s> <p> '''a\r\nb''' .\r\n", "a\nb")]
    [InlineData("# CR\r<s> <p> \"\"\"a\rb\"\"\" .", "a\nb")]
    [InlineData("# LF\n<s> <p> '''a\r\nb\rc''' .", "a\r\nb\rc")]
    [InlineData("# mixed\r\n<s> <p> '''a\r\nb''' .\n", "a\r\nb")]
    [InlineData("<s> <p> '''a\r\nb''' .", "a\r\nb")]
    public void The_line_end_of_the_file_is_LF_in_a_long_string_and_any_other_is_kept(string text, string expected)
    {
        foreach (int blockSize in (int[])[1, 2, 3, 4096])
        {
            Read(Encoding.UTF8.GetBytes(text), new RdfReaderOptions { Format = RdfFormat.Turtle, BlockSize = blockSize })
                .Single().Object.ShouldBe(new Literal(expected));
        }
    }

    [Theory]
    [InlineData("ISO-8859-1")]
    [InlineData("windows-1252")]
    public void XML_is_read_in_the_encoding_that_it_declares(string encoding)
    {
        string text = WriteText([LineQuad], RdfFormat.RdfXml).Replace("utf-8", encoding);
        Read(Encoding.Latin1.GetBytes(text)).ShouldBe([LineQuad]);
        RdfReader.Parse(text, RdfFormat.RdfXml).ShouldBe([LineQuad]);
    }

    [Theory]
    [InlineData("a.n3", "ttl")]
    [InlineData("a.owl", "ttl")]
    [InlineData("a.owl", "rdf")]
    [InlineData("a.xml", "rdf")]
    [InlineData("download", "brf")]
    [InlineData("a.txt", "nq")]
    public void The_name_or_else_the_content_gives_the_format(string name, string actual) =>
        RdfReader.Read(folder.Write(name, Write([LineQuad], Format(actual), new() { Prefixes = RandomQuads.Prefixes })))
            .ShouldBe([LineQuad]);

    [Fact]
    public void A_file_is_its_own_base()
    {
        Quad quad = RdfReader.Read(folder.Write("my données #1/a.ttl", "<> <#p> <../b> .")).Single();
        ((Iri)quad.Subject).Value.ShouldStartWith("file:///");
        quad.Predicate.Value.ShouldEndWith("/my%20données%20%231/a.ttl#p");
        quad.Object.ShouldBe(new Iri(InputFiles.IriOf(Path.Combine(folder.Path, "b"))));
    }

    [Fact]
    public void A_folder_gives_its_RDF_files_with_separate_blank_nodes()
    {
        Should.Throw<FileNotFoundException>(() => RdfReader.Read(folder.Path).Count()).Message.ShouldContain("holds no RDF files");
        folder.Write("b/c.nt.gz", Compress("_:a <x:p> \"2\" .", "gz"));
        folder.Write("a.ttl", "_:a <x:p> '1' .");
        folder.Write("README.md", "not RDF");
        folder.Write(".git/d.ttl", "not RDF");
        List<Quad> quads = [.. RdfReader.Read(folder.Path, new() { KeepBlankNodeLabels = true })];
        quads.Select(quad => quad.Object).ShouldBe([new Literal("1"), new Literal("2")]);
        quads[0].Subject.ShouldNotBe(quads[1].Subject);
    }

    [Theory]
    [MemberData(nameof(Compressions))]
    public void Compressed_input_is_read_in_one_part_or_several(string compression)
    {
        byte[] part = Compress(Line + "\n", compression);
        RdfReader.Read(folder.Write("a.nt." + compression, part)).ShouldBe([LineQuad]);
        Read([.. part, .. part, .. Compress("", compression), .. part]).ShouldBe([LineQuad, LineQuad, LineQuad]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20_000)]
    public void Zeros_after_gzip_are_no_error(int count) => Read([.. Compress(Line, "gz"), .. new byte[count]]).ShouldBe([LineQuad]);

    [Theory]
    [MemberData(nameof(Compressions))]
    public void Compressed_input_that_is_cut_off_anywhere_is_an_error(string compression)
    {
        byte[] whole = Compress(string.Concat(Enumerable.Range(0, 20).Select(i => $"<x:s> <x:p> \"{i * i}\" .\n")), compression);
        var skipping = new RdfReaderOptions { Format = RdfFormat.NTriples, OnBadLine = _ => { } };
        for (int length = 6; length < whole.Length; length++)
            Should.Throw<SyntaxException>(() => Read(whole[..length], skipping), $"{length} bytes")
                .Reason.ShouldContain("cut off or damaged");
    }

    [Theory]
    [InlineData("a.ttl", "<!DOCTYPE html>\n<html><body>404</body></html>", "This is an HTML page")]
    [InlineData("a.nt", "\n<html lang=\"en\"><body>404</body></html>", "This is an HTML page")]
    [InlineData("a.rdf", "<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'/>", "This is an HTML page")]
    [InlineData("a.ttl", "<?xml version='1.0'?><a:b xmlns:a='x:'/>", "looks like RDF/XML")]
    [InlineData("a.nt", "@prefix a: <x:> . a:s a:p 1 .", "looks like Turtle")]
    [InlineData("a.rdf", "# about\n@prefix a: <x:> . a:s a:p 1 .", "looks like Turtle")]
    [InlineData("a.nt", "<x:s> <x:p> <x:o> <x:g> .\n", "looks like N-Quads")]
    [InlineData("a.brf", "<x:s> <x:p> <x:o> .\n", "looks like N-Triples")]
    [InlineData("a.ttl", "{ \"@id\": \"x:s\" }", "JSON-LD")]
    [InlineData("a.ttl", "PK\u0003\u0004....", "zip archive")]
    [InlineData("a.owl", "<Ontology xmlns='http://www.w3.org/2002/07/owl#' ontologyIRI='x:o'/>", "OWL/XML")]
    [InlineData("a.owl", "<rdf:RDF></rdf:RDF>", "undeclared prefix")]
    [InlineData("a.csv", "name,age\n", "Give one of: ttl, nt")]
    [InlineData("a.nt", "<x:s> <x:p> <x:o> .\n<x:s> <x:p> \"unfini", "cut off")]
    [InlineData("a.ttl", "<x:s> <x:p> <x:o> ;\n", "cut off")]
    [InlineData("a.ttl", "@prefix ex: <x:> . ex:s e", "cut off")]
    [InlineData("a.trig", "<g> { <s> <p> 1 .\n", "cut off")]
    [InlineData("a.rdf", "<a:b xmlns:a='x:'><a:p>unfini", "cut off")]
    public void A_wrong_file_gets_its_cause_and_a_remedy(string name, string content, string cause)
    {
        string path = folder.Write(name, content);
        SyntaxException error = Should.Throw<SyntaxException>(() => RdfReader.Read(path).Count());
        error.Reason.ShouldContain(cause);
        error.FileName.ShouldBe(path);
    }

    [Theory]
    [InlineData("<!DOCTYPE html>\n<html>", "HTML")]
    [InlineData("@prefix a: <x:> .\na:s a:p 1 .", "Turtle")]
    public void Skipping_bad_lines_does_not_skip_a_whole_file_of_another_kind(string content, string cause) =>
        ErrorOf(content, "nt", new() { OnBadLine = _ => { } }).Reason.ShouldContain(cause);

    [Theory]
    [InlineData("nt", 1)]
    [InlineData("ttl", 1)]
    [InlineData("rdf", 4)]
    public void Latin_1_is_named_with_its_place_and_a_remedy(string extension, int line)
    {
        string path = folder.Write("a." + extension, Encoding.Latin1.GetBytes(WriteText([LineQuad], Format(extension))));
        foreach (Action read in new Action[] { () => _ = RdfReader.Read(path).Count(), () => InputText.ReadAllText(path) })
        {
            SyntaxException error = Should.Throw<SyntaxException>(read);
            error.Reason.ShouldStartWith("The byte 0xEB is not UTF-8. The text may be in Latin-1");
            (error.FileName, error.Line).ShouldBe((path, line));
            error.SourceLine[..(int)(error.Column - 1)].ShouldEndWith("Zo");
        }
    }

    private static byte[] Compress(string text, string compression)
    {
        var bytes = new MemoryStream();
        using (Stream stream = compression switch
        {
            "gz" => new GZipStream(bytes, CompressionLevel.Optimal),
            "bz2" => new BZip2OutputStream(bytes, 1),
            _ => new ZstdSharp.CompressionStream(bytes),
        })
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }
}
