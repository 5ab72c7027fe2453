using QueryCompiler.Language.Algebra;
using static QueryCompiler.Language.Tests.Texts;

namespace QueryCompiler.Language.Tests.Translation;

public class UpdateTranslationTests
{
    [Theory]
    [InlineData("INSERT DATA { _:a :p [] GRAPH :g { _:a :p 1 } }", "INSERT DATA { _:b1 <p> _:b2 . GRAPH <g> { _:b1 <p> 1 } }")]
    [InlineData("DELETE WHERE { GRAPH ?g { ?s :p 1 } }", "DELETE { GRAPH ?g { ?s <p> 1 } } WHERE { GRAPH ?g { ?s <p> 1 . } }")]
    [InlineData("WITH :g INSERT { ?s :p 1 GRAPH :h { ?s :p 2 } } WHERE {}",
        "WITH <g> INSERT { GRAPH <g> { ?s <p> 1 } GRAPH <h> { ?s <p> 2 } } WHERE { }")]
    [InlineData("WITH :g DELETE { ?s :p 1 } USING NAMED :n WHERE {}", "DELETE { GRAPH <g> { ?s <p> 1 } } USING NAMED <n> WHERE { }")]
    [InlineData("LOAD SILENT :a INTO GRAPH :g ; PREFIX : <urn:> CLEAR GRAPH :g ;", "LOAD SILENT <a> INTO GRAPH <g> ; CLEAR GRAPH <urn:g>")]
    [InlineData(
        "MOVE :a TO DEFAULT; DROP SILENT NAMED; CREATE GRAPH :g", "MOVE GRAPH <a> TO DEFAULT ; DROP SILENT NAMED ; CREATE GRAPH <g>")]
    [InlineData(
        "CREATE COMPOSITION :c (:a :b); DROP SILENT COMPOSITION :c", "CREATE COMPOSITION <c> (<a> <b>) ; DROP SILENT COMPOSITION <c>")]
    [InlineData("PREFIX a: <b>", "")]
    public void Operations_keep_their_meaning(string text, string written) => OneLine(Write(ParseUpdate(text))).ShouldBe(written);

    [Fact]
    public void Data_may_hold_a_parameter() =>
        ParseUpdate("INSERT DATA { :s :p $value }", Star with { Parameters = ["value"] }).Operations.ShouldHaveSingleItem()
            .ShouldBeOfType<InsertDataOperation>().Quads.ShouldHaveSingleItem().Object.ShouldBe(new Variable("value"));

    [Theory]
    [InlineData("\uFEFF# SELECT\rPREFIX select: <a> VERSION '1.2' with <g>", true)]
    [InlineData("\\u0044ROP ALL", true)]
    [InlineData("PREFIX insert: <a> # DELETE\nSELECT", false)]
    [InlineData("", false)]
    public void The_first_keyword_tells_an_update_from_a_query(string text, bool isUpdate) =>
        SparqlParser.IsUpdate(text).ShouldBe(isUpdate);
}
