using Vds = VDS.RDF;

namespace QueryCompiler.DotNetRdf.Tests;

public class ConversionTests
{
    [Fact]
    public void A_store_converts_there_and_back_unchanged() =>
        Sample.Quads.ToTripleStore().ToQuads().ShouldBe(Sample.Quads, ignoreOrder: true);

    [Fact]
    public void A_graph_keeps_its_name()
    {
        var name = new Iri("urn:g");

        Vds.Graph graph = Sample.Quads.Take(2).Select(quad => quad.Triple).ToGraph(name);

        graph.ToQuads().ShouldBe(Sample.Quads.Take(2).Select(quad => quad with { Graph = name }), ignoreOrder: true);
    }

    [Fact]
    public void Converted_nodes_equal_those_that_dotNetRDF_parses()
    {
        const string text = "<< <urn:a> <urn:p> 1 >> <urn:p> \"x\", \"x\"@en, <urn:b> .";
        var parsed = new Vds.Graph();
        new Vds.Parsing.TurtleParser(Vds.Parsing.TurtleSyntax.Rdf11Star, validateIris: false).Load(parsed, new StringReader(text));

        parsed.ToQuads().ShouldBe(Sample.Parse(text), ignoreOrder: true);
        Sample.Parse(text).ShouldAllBe(quad => parsed.ContainsTriple(quad.Triple.ToDotNetRdfTriple()));
    }

    [Fact]
    public void A_base_direction_survives()
    {
        var literal = new Literal("x", "ar", BaseDirection.RightToLeft);

        literal.ToNode().ToTerm().ShouldBe(literal);
    }

    [Fact]
    public void What_the_other_side_cannot_hold_is_refused()
    {
        var node = new Vds.BlankNode("b");

        Should.Throw<ArgumentException>(() => new Iri("http://").ToNode()).Message.ShouldContain("<http://>");
        Should.Throw<ArgumentException>(() => new Vds.VariableNode("v").ToTerm()).Message.ShouldContain("Variable");
        Should.Throw<ArgumentException>(() => new Vds.Triple(node, node, node).ToTriple()).Message.ShouldContain("not an RDF statement");
    }
}
