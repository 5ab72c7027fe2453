namespace QueryCompiler.Remote;

/// <summary>The fields of a request of the SPARQL 1.1 Protocol. They are always posted as a form, which every service reads at any length.</summary>
internal sealed class HttpForm : List<KeyValuePair<string, string>>
{
    public void Add(string name, string value) => Add(KeyValuePair.Create(name, value));

    public void Add(string name, IEnumerable<Iri> graphs) => AddRange(graphs.Select(graph => KeyValuePair.Create(name, graph.Value)));
}
