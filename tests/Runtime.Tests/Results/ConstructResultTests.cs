namespace QueryCompiler.Tests.Results;

public class ConstructResultTests
{
    private static readonly Iri A = new("urn:a");
    private static readonly Iri G = new("urn:g");
    private static readonly Quad Plain = new(A, A, new Literal("x"));
    private static readonly Quad Named = Plain with { Graph = G };
    private static readonly ConstructResult Result = new([Named, Plain, Named, Plain]);

    [Fact]
    public void The_stream_keeps_repeats() => Result.ShouldBe([Named, Plain, Named, Plain]);

    [Fact]
    public void Distinct_gives_each_quad_once() => Result.Distinct().ShouldBe([Named, Plain]);

    [Fact]
    public void Triples_are_those_of_the_default_graph() => Result.Triples.ShouldBe([Plain.Triple]);

    [Fact]
    public void The_dataset_groups_quads_by_graph()
    {
        Dataset dataset = Result.ToDataset();

        dataset.ShouldBe([Plain, Named]);
        dataset.Count.ShouldBe(2);
        dataset.GraphNames.ShouldBe([G]);
        dataset.DefaultGraph.ShouldBe([Plain.Triple]);
        dataset.GetGraph(G).ShouldBe([Named.Triple]);
        dataset.GetGraph(A).ShouldBeEmpty();
        dataset.Contains(Named).ShouldBeTrue();
        dataset.Contains(Plain with { Graph = A }).ShouldBeFalse();
    }

    [Fact]
    public void The_dataset_matches_patterns()
    {
        Dataset dataset = Result.ToDataset();

        dataset.Match().ShouldBe([Plain, Named]);
        dataset.Match(A, A, new Literal("x"), GraphSelector.Named(G)).ShouldBe([Named]);
        dataset.Match(predicate: A, graphs: GraphSelector.Default).ShouldBe([Plain]);
        dataset.Match(@object: A).ShouldBeEmpty();
    }
}
