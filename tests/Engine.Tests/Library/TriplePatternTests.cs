using static QueryCompiler.Engine.Tests.Library.Sample;

namespace QueryCompiler.Engine.Tests.Library;

public sealed class TriplePatternTests : IDisposable
{
    private readonly QuadStore store = Store(":ann :says << :bo :age 29 >> .");

    public void Dispose() => store.Dispose();

    [Theory]
    [InlineData("ASK { ?who :says << 1 :age 29 >> }")]
    [InlineData("ASK { << :ann :says << 'bo' :age 29 >> >> ?p ?o }")]
    [InlineData("VERSION '1.2' ASK { ?who :says <<( 1 :age 29 )>> }")]
    public void A_triple_with_a_literal_as_its_subject_matches_nothing(string text) => Compile(text).Ask(store).ShouldBeFalse();

    [Theory]
    [InlineData("CONSTRUCT { :a :b :c , << 1 :age 29 >> } {}")]
    [InlineData("VERSION '1.2' CONSTRUCT { :a :b :c , <<( <<( :bo :age 29 )>> :age 1 )>> } {}")]
    public void A_template_drops_a_statement_that_holds_an_illegal_triple(string text) =>
        Compile(text).Construct(store).ShouldBe([new Quad(Iri("a"), Iri("b"), Iri("c"))]);
}
