using System.Globalization;
using Microsoft.CodeAnalysis;

namespace QueryCompiler.Generator.Tests.Diagnostics;

public class OntologyTests
{
    private const string Method = """
        [SparqlQuery(
            "PREFIX v: <http://example.org/v#> ASK { ?s v:name ?o ; v:knwos [ a v:Person ] ; <http://example.org/other/anything> v: }")]
        public static partial bool Run(QuadStore store);
        """;

    [Theory]
    [InlineData("terms.ttl", """"
        @prefix owl: <http://www.w3.org/2002/07/owl#> . @base <http://example.org/> . PREFIX v: <v#>
        <v> <urn:title> """A dot. And v:knwos .""" ; a <urn:Document>, owl:Ontology .
        v:name <urn:weight> 1.5, 2. v:knows <urn:range> [ <urn:anyOf> ( v:Person ) ] . [] <urn:p> v:knwos .
        <v#Person> a owl:Class ; .
        <other/a> a owl:Class . <other/b> a owl:Class . <other/c> a owl:Class . <other/d> a owl:Class .
        """")]
    [InlineData("terms.nt", """
        <http://example.org/other/borrowed> <urn:p> "x"@en .
        <http://example.org/v#name> <urn:p> "x"^^<urn:t> .
        <http://example.org/v#knows> <urn:p> _:b .
        <http://example.org/v#Person> <urn:p> <urn:o> .
        """)]
    [InlineData("terms.owl", """
        <?xml version="1.0"?>
        <!DOCTYPE rdf:RDF [ <!ENTITY v "http://example.org/v#"> ]>
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#"
            xml:base="http://example.org/v">
          <owl:Ontology rdf:about=""/>
          <owl:Class rdf:about="borrowed" xml:base="http://example.org/other/"/>
          <owl:Class rdf:ID="Person"/>
          <rdf:Property rdf:about="&v;name"/>
          <rdf:Property rdf:about="#knows"><owl:inverseOf rdf:resource="#knwos"/></rdf:Property>
        </rdf:RDF>
        """)]
    public void Only_an_undefined_term_of_the_ontologys_own_namespace_is_reported(string path, string text)
    {
        var project = UserProject.OfMembers(Method, (path, text));

        Diagnostic diagnostic = project.Diagnostics.ShouldHaveSingleItem();
        project.Underlined(diagnostic).ShouldBe("v:knwos");
        diagnostic.GetMessage(CultureInfo.InvariantCulture)
            .ShouldBe("The ontology <http://example.org/v#> does not define 'knwos'. Did you mean 'knows'?");
    }

    [Theory]
    [InlineData("terms.ttl", "<http://example.org/v#name> a <urn:C> .\nv:knows a <urn:C> .", 2)]
    [InlineData("terms.ttl", "\n\n<http://example.org/v#name> a <urn:C>", 3)]
    [InlineData("terms.rdf", "<?xml version='1.0'?>\n<a>\n</b>", 3)]
    public void An_unreadable_ontology_is_a_warning_at_its_fault(string path, string text, int line)
    {
        Diagnostic diagnostic = UserProject.OfMembers(Method, (path, text)).Diagnostics.ShouldHaveSingleItem();

        (diagnostic.Id, diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1).ShouldBe(("SPQ0016", line));
    }
}
