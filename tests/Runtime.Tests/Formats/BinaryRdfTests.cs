using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class BinaryRdfTests
{
    private static readonly byte[] Version2 = [.. "BRDF"u8, 0, 0, 0, 2, 5, .. "UTF-8"u8];
    private static readonly byte[] DeclareP = [3, 0, 1, 10, .. "http://e/p"u8];

    [Theory]
    [InlineData("plain.brf", "plain.ttl")]
    [InlineData("star.brf", "star.trigs")]
    public void The_files_that_RDF4J_wrote_are_read(string binary, string text) =>
        RdfReader.Read(Prerequisites.Shared("formats/" + binary))
            .ShouldBeIsomorphicTo(RdfReader.Read(Prerequisites.Shared("formats/" + text)));

    [Fact]
    public void Version_2_is_read_and_an_id_may_be_declared_again()
    {
        byte[] bytes =
        [
            .. Version2, 2, 1, (byte)'c', .. DeclareP,
            3, 0x81, 1, 3, 0xC8, 1, .. Enumerable.Repeat((byte)'x', 200),
            1, 6, 0, 6, 0, 6, 0x81, 1, 0,
            3, 0x81, 1, 4, 2, .. "é"u8, 2, .. "fr"u8,
            1, 7, 6, 0, 6, 0, 6, 0x81, 1, 6, 0, 6, 0, 6, 0,
            127,
        ];
        Read(bytes).ShouldBe(TriG($":p :p '{new string('x', 200)}' . :p {{ << :p :p 'é'@fr >> :p :p }}"));
    }

    [Fact]
    public void More_IRIs_than_the_writer_remembers_read_back()
    {
        List<Quad> quads = [.. Enumerable.Range(0, 70_000).Select(i => LineQuad with { Object = new Iri($"x:{i}") })];
        Read(Write(quads, RdfFormat.Binary)).SequenceEqual(quads).ShouldBeTrue();
    }

    [Fact]
    public void A_file_that_is_cut_off_anywhere_is_an_error()
    {
        byte[] whole = Write(TriG(":g { << :s :p 1 >> :q 'x'@en }"), RdfFormat.Binary);
        for (int length = 1; length < whole.Length; length++)
            Should.Throw<SyntaxException>(() => Read(whole[..length], RdfFormat.Binary)).Reason.ShouldContain("cut off");
    }

    [Theory]
    [InlineData(new byte[] { 1, 1, 0xFF, 0xFF, 0xFF, 0x30 }, "cut off")]
    [InlineData(new byte[] { 1, 1, 0xFF, 0xFF, 0xFF, 0xFF, 7 }, "limit of 128 MiB")]
    [InlineData(new byte[] { 1, 1, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF }, "too many bytes")]
    [InlineData(new byte[] { 3, 0xFF, 0xFF, 0xFF, 0xFF, 7, 0, 1, 6, 9 }, "not declared")]
    [InlineData(new byte[] { 1, 3, 0, 6, 0, 6, 0, 0 }, "a literal for its subject")]
    [InlineData(new byte[] { 1, 1, 1, 0xE9 }, "not UTF-8")]
    [InlineData(new byte[] { 9 }, "no record of type 9")]
    public void Damage_is_named_without_a_large_allocation(byte[] records, string cause)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Should.Throw<SyntaxException>(() => Read([.. Version2, .. DeclareP, .. records])).Reason.ShouldContain(cause);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(1 << 20);
    }

    [Fact]
    public void Triples_cannot_nest_or_double_without_bound()
    {
        Should.Throw<SyntaxException>(() => Read([.. Version2, 1, .. Enumerable.Repeat((byte)7, 100_000)]))
            .Reason.ShouldContain("256 levels");
        byte[] doubling = [3, 1, 7, 6, 1, 6, 0, 6, 1];
        byte[] bytes = [.. Version2, .. DeclareP, 3, 1, 6, 0, .. Enumerable.Repeat(doubling, 60).SelectMany(record => record)];
        Should.Throw<SyntaxException>(() => Read(bytes)).Reason.ShouldContain("references expand");
    }
}
