using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class RdfXmlTests
{
    [Fact]
    public void Entities_of_the_document_work() =>
        Parse("<!DOCTYPE r [<!ENTITY e 'http://e/'><!ENTITY s '&e;s'>]>", "<p r:resource='&s;'/><p>a &s;</p>")
            .ShouldBe(TriG(":s :p :s, 'a http://e/s' ."));

    [Fact]
    public void Entities_cannot_expand_without_bound()
    {
        string entities = string.Concat(Enumerable.Range(1, 9).Select(level => $"<!ENTITY e{level} '{Repeat($"&e{level - 1};", 10)}'>"));
        Should.Throw<SyntaxException>(() => Parse($"<!DOCTYPE r [<!ENTITY e0 '{new string('x', 500)}'>{entities}]>", "<p>&e9;</p>"))
            .Reason.ShouldContain("Entities expand to more than the limit");
    }

    [Fact]
    public void Nothing_external_is_read()
    {
        using var folder = new ScratchFolder();
        string text = new Uri(folder.Write("text.txt", "outside")).AbsoluteUri;
        string dtd = new Uri(folder.Write("more.dtd", "<!ENTITY x 'outside'>")).AbsoluteUri;
        Should.Throw<SyntaxException>(() => Parse($"<!DOCTYPE r [<!ENTITY x SYSTEM '{text}'>]>", "<p>&x;</p>"))
            .Reason.ShouldContain("external entity");
        Should.Throw<SyntaxException>(() => Parse($"<!DOCTYPE r SYSTEM '{dtd}'>", "<p>&x;</p>")).Reason.ShouldContain("undeclared entity");
        Should.Throw<SyntaxException>(() => Parse($"<!DOCTYPE r [<!ENTITY % m SYSTEM '{dtd}'> %m;]>", "<p>&x;</p>"));
        Parse($"<!DOCTYPE r SYSTEM '{dtd}'>", "<p>inside</p>").ShouldBe(TriG(":s :p 'inside' ."));
    }

    [Fact]
    public void An_XML_literal_is_canonical() =>
        ((Literal)Parse("", "<p r:parseType='Literal' xmlns:h='x:h'>a &gt; <h:b z='\"' a='1'><i/><h:u xmlns=''><j/></h:u></h:b></p>")
            .Single().Object).LexicalForm
            .ShouldBe("a &gt; <h:b xmlns:h=\"x:h\" a=\"1\" z=\"&quot;\"><i xmlns=\"http://e/\"></i><h:u><j></j></h:u></h:b>");

    [Fact]
    public void Text_is_joined_across_comments_and_keeps_its_spaces() =>
        Parse("", "<p> a<!-- c --><![CDATA[<b>]]> </p><p> </p><p r:resource='http://e/o'>\n</p>")
            .ShouldBe(TriG(":s :p ' a<b> ', ' ', :o ."));

    private static List<Quad> Parse(string doctype, string properties) =>
    [
        .. RdfReader.Parse(
            $"{doctype}<r:Description xmlns:r='{Rdf.Namespace}' xmlns='http://e/' r:about='http://e/s'>{properties}</r:Description>",
            RdfFormat.RdfXml),
    ];
}
