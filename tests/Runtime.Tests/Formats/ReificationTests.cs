using static QueryCompiler.Tests.Formats.RdfSamples;

namespace QueryCompiler.Tests.Formats;

public sealed class ReificationTests
{
    private const string Parts = "a rdf:Statement ; rdf:subject :s ; rdf:predicate :p ; rdf:object 1";

    [Fact]
    public void Equal_triples_share_a_node_that_each_graph_describes() =>
        Reification.Reify(TriG("<< :s :p 1 >> :q 2, 3 . :g { :a :b << :s :p 1 >> }")).ToList()
            .ShouldSatisfyAllConditions(
                quads => quads.ShouldBeIsomorphicTo(TriG($"_:r {Parts} ; :q 2, 3 . :g {{ :a :b _:r . _:r {Parts} }}")),
                quads => quads.Count.ShouldBe(11));

    [Fact]
    public void Parts_may_lie_in_several_graphs_and_a_graph_name_stays() =>
        Reification.Unreify(TriG(
                ":r a rdf:Statement, :Claim ; rdf:subject :s . :r { :r rdf:subject :s ; rdf:predicate :p ; rdf:object 1 ; :q 2 }"))
            .ShouldBe(TriG("<< :s :p 1 >> a :Claim . :r { << :s :p 1 >> :q 2 }"));

    [Theory]
    [InlineData($"_:r {Parts} .")]
    [InlineData($"_:r {Parts}, 2 ; :q 3 .")]
    [InlineData($"_:r {Parts} ; :q << _:r :p 2 >> .")]
    [InlineData("_:r rdf:subject :s ; rdf:predicate :p ; rdf:object 1 ; :q 3 .")]
    [InlineData("_:r a rdf:Statement ; rdf:subject 1 ; rdf:predicate :p ; rdf:object 1 ; :q 3 .")]
    [InlineData("_:r a rdf:Statement ; rdf:subject _:r ; rdf:predicate :p ; rdf:object 1 ; :q 3 .")]
    public void What_would_lose_data_stays(string data)
    {
        List<Quad> quads = TriG(data);
        Reification.Unreify(quads).ShouldBe(quads);
    }

    [Fact]
    public void Random_data_converts_there_and_back_in_any_order()
    {
        var random = new Random(3);
        for (int round = 0; round < 100; round++)
        {
            List<Quad> quads = new RandomQuads(random, RdfFormat.NQuads, RdfVersion.Star).Next(8);
            Quad[] reified = [.. Reification.Reify(quads)];
            reified.ShouldAllBe(quad => !(quad.Subject is TripleTerm) && !(quad.Object is TripleTerm));
            random.Shuffle(reified);
            Reification.Unreify(reified).ShouldBe(quads, ignoreOrder: true);
        }
    }

    [Theory]
    [InlineData(2000, false)]
    [InlineData(100, true)]
    public void A_chain_beyond_the_limits_converts_in_pieces_and_loses_nothing(int length, bool doubles)
    {
        List<Quad> quads = TriG($":a :b _:r{length} ." + string.Concat(Enumerable.Range(1, length).Select(i =>
            $"_:r{i} a rdf:Statement ; rdf:subject _:r{i - 1} ; rdf:predicate :p ; rdf:object {(doubles ? $"_:r{i - 1}" : i)} .")));
        List<Quad> converted = [.. Reification.Unreify(quads)];
        converted.Count.ShouldBeLessThan(50);
        Reification.Reify(converted).Count().ShouldBe(quads.Count);
    }
}
