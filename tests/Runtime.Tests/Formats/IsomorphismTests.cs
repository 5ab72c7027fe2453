using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

/// <summary>Every suite relies on this comparison, so it must be seen to fail.</summary>
public sealed class IsomorphismTests
{
    private const string Hexagon = "_:a :p _:b . _:b :p _:c . _:c :p _:d . _:d :p _:e . _:e :p _:f . _:f :p _:a .";
    private const string Triangles = "_:u :p _:v . _:v :p _:w . _:w :p _:u . _:x :p _:y . _:y :p _:z . _:z :p _:x .";

    [Theory]
    [InlineData(Hexagon + Triangles, Triangles + Hexagon, true)]
    [InlineData(Hexagon, Triangles, false)]
    [InlineData("_:a :p << _:a :q _:b >> .", "_:b :p << _:b :q _:a >> .", true)]
    [InlineData("_:a :p << _:a :q _:b >> .", "_:a :p << _:b :q _:a >> .", false)]
    [InlineData(":s :p 1 .", ":s :p 01 .", false)]
    [InlineData(":s :p 1 .", ":g { :s :p 1 }", false)]
    public void Datasets_are_compared_up_to_labels(string left, string right, bool same) =>
        Isomorphism.SameDataset(TriG(left), TriG(right)).ShouldBe(same);

    [Fact]
    public void Bags_count_rows_and_sequences_keep_their_order()
    {
        Term[] first = [new BlankNode("a"), null];
        Term[] second = [new Literal("x"), new BlankNode("a")];
        Isomorphism.SameBag([first, second], [second, first]).ShouldBeTrue();
        Isomorphism.SameBag([first, first, second], [first, second, second]).ShouldBeFalse();
        Isomorphism.SameSequence([first, second], [second, first]).ShouldBeFalse();
    }
}
