namespace QueryCompiler.Testing;

/// <summary>A W3C update evaluation case: a request, and the quads before and after it.</summary>
public sealed class UpdateCase
{
    private const string Ut = "http://www.w3.org/2009/sparql/tests/test-update#";
    private const string Label = "http://www.w3.org/2000/01/rdf-schema#label";

    private readonly ManifestEntry entry;

    public UpdateCase(string manifest, string id)
    {
        entry = Manifest.Load(manifest)[id];
        var file = (Iri)entry.Manifest.Object(entry.Action, Ut + "request");
        (Text, BaseIri, Version) = (File.ReadAllText(Manifest.PathOf(file)), file.Value, SparqlSuites.VersionOf(manifest));
    }

    public string Text { get; }

    public string BaseIri { get; }

    public RdfVersion Version { get; }

    /// <summary>What the store holds before the request.</summary>
    public List<Quad> ReadData() => Read(entry.Action);

    /// <summary>Asserts that these are the quads that the store should hold afterwards.</summary>
    public void Check(IEnumerable<Quad> quads) => SparqlSuites.Judge(entry.Id, () => quads.ShouldBeIsomorphicTo(Read(entry.Result)));

    private List<Quad> Read(Term state) =>
    [
        .. entry.Manifest.Objects(state, Ut + "data").SelectMany(file => Manifest.ReadData(file, Version)),
        .. from graph in entry.Manifest.Objects(state, Ut + "graphData")
           let name = new Iri(((Literal)entry.Manifest.Object(graph, Label)).LexicalForm)
           from quad in Manifest.ReadData(entry.Manifest.Object(graph, Ut + "graph"), Version)
           select quad with { Graph = name },
    ];
}
