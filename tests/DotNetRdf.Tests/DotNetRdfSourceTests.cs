namespace QueryCompiler.DotNetRdf.Tests;

public class DotNetRdfSourceTests
{
    private static readonly DotNetRdfSource Source = new(Sample.Quads.ToTripleStore());

    [Fact]
    public void Every_pattern_matches_what_it_does_in_a_quad_store()
    {
        using var store = new QuadStore();
        store.AddRange(Sample.Quads);
        GraphSelector[] selectors =
        [
            GraphSelector.All, GraphSelector.Default, GraphSelector.AnyNamed, GraphSelector.Named(new Iri("urn:missing")),
            .. store.GetGraphNames().Select(GraphSelector.Named),
        ];

        Source.GetGraphNames().ShouldBe(store.GetGraphNames(), ignoreOrder: true);
        foreach ((Quad quad, GraphSelector graphs) in Sample.Quads.SelectMany(_ => selectors, (quad, graphs) => (quad, graphs)))
        {
            for (int bound = 0; bound < 8; bound++)
            {
                Term subject = (bound & 1) == 0 ? null : quad.Subject;
                Iri predicate = (bound & 2) == 0 ? null : quad.Predicate;
                Term @object = (bound & 4) == 0 ? null : quad.Object;
                Source.Match(subject, predicate, @object, graphs)
                    .ShouldBe(store.Match(subject, predicate, @object, graphs), ignoreOrder: true);
            }
        }
    }

    [Theory]
    [InlineData("http://EXAMPLE.org/a")]
    [InlineData("http://")]
    public void An_IRI_matches_only_as_it_is_written(string iri) =>
        Source.Match(new Iri(iri), null, null, GraphSelector.All).ShouldBeEmpty();

    [Fact]
    public void A_single_graph_is_the_default_graph()
    {
        var source = new DotNetRdfSource(new[] { Sample.Quads[0].Triple }.ToGraph(new Iri("urn:g")));

        source.Match(null, null, null, GraphSelector.Default).ShouldBe([Sample.Quads[0]]);
        source.Match(null, null, null, GraphSelector.AnyNamed).ShouldBeEmpty();
        source.GetGraphNames().ShouldBeEmpty();
    }
}
