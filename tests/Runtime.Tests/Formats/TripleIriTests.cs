using System.Buffers.Text;
using System.Text;
using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class TripleIriTests
{
    [Fact]
    public void Only_subjects_and_objects_are_decoded_and_padding_may_be_missing()
    {
        Iri iri = Encoded("<<<http://e/\\uD83D\\uDE00> <http://e/p> \"ab\">>");
        var triple = new TripleTerm(new Iri("http://e/😀"), new Iri("http://e/p"), new Literal("ab"));
        string text = new Quad(iri, iri, iri, iri).ToString();
        RdfReader.Parse(text, RdfFormat.NQuads).ShouldBe([new Quad(triple, iri, triple, iri)]);
        RdfReader.Parse(text, RdfFormat.NQuads, new() { DecodeTripleIris = false }).ShouldBe([new Quad(iri, iri, iri, iri)]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<x:s>")]
    [InlineData("<<<x:s> <x:p>>>")]
    [InlineData("<<\"s\" <x:p> <x:o>>>")]
    [InlineData("<<<x:s> <x:p> <x:o>>> more")]
    public void An_IRI_that_only_looks_like_a_triple_stays(string payload)
    {
        foreach (Iri iri in new[] { Encoded(payload), new(Encoded(payload).Value + "*") })
            TriG($":s :p {iri} .").Single().Object.ShouldBe(iri);
    }

    [Fact]
    public void A_blank_node_is_the_same_inside_the_IRI_and_outside() =>
        TriG($"_:a :p {Encoded("<<_:a <http://e/p> _:b>>")} .").ShouldBeIsomorphicTo(TriG("_:a :p << _:a :p _:b >> ."));

    private static Iri Encoded(string payload) => new("urn:rdf4j:triple:" + Base64Url.EncodeToString(Encoding.UTF8.GetBytes(payload)));
}
