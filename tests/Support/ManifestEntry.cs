namespace QueryCompiler.Testing;

/// <summary>One test of a <see cref="Testing.Manifest"/>.</summary>
/// <param name="Manifest">The manifest that lists it, for looking up whatever else describes the test.</param>
/// <param name="Node">The test's node in that manifest.</param>
public sealed record ManifestEntry(Manifest Manifest, Term Node)
{
    /// <summary>The manifest's folder and the local name of the test, such as <c>sparql/sparql11/bind#bind01</c>.</summary>
    public string Id => $"{Manifest.Folder}#{(Node as Iri)?.Value.Split('#', '/')[^1] ?? Name}";

    public string Name => (Manifest.Object(Node, Manifest.Mf + "name") as Literal)?.LexicalForm;

    /// <summary>The local names of the test's types, such as <c>QueryEvaluationTest</c>.</summary>
    public IEnumerable<string> Types => Manifest.Objects(Node, Rdf.Type.Value).Select(type => ((Iri)type).Value.Split('#')[^1]);

    /// <summary>The first of <see cref="Types"/>.</summary>
    public string Type => Types.FirstOrDefault();

    /// <summary>A file's IRI, or a node that describes the action.</summary>
    public Term Action => Manifest.Object(Node, Manifest.Mf + "action");

    /// <summary>A file's IRI, a node that describes the result, or null.</summary>
    public Term Result => Manifest.Object(Node, Manifest.Mf + "result");

    public override string ToString() => Id;
}
