namespace QueryCompiler.AspNetCore;

/// <summary>What the server says of itself, in the terms of SPARQL 1.1 Service Description.</summary>
internal static class ServiceDescription
{
    private const string Sd = "http://www.w3.org/ns/sparql-service-description#";
    private const string Formats = "http://www.w3.org/ns/formats/";

    // The formats that the W3C has given an IRI, by extension.
    private static readonly (string Extension, string Name)[] RdfNames =
        [("ttl", "Turtle"), ("nt", "N-Triples"), ("trig", "TriG"), ("nq", "N-Quads"), ("rdf", "RDF_XML"), ("jsonld", "JSON-LD")];

    private static readonly string[] ResultNames =
        ["SPARQL_Results_JSON", "SPARQL_Results_XML", "SPARQL_Results_CSV", "SPARQL_Results_TSV"];

    /// <summary>One service for queries, and one for updates if they are allowed, since each has its own endpoint.</summary>
    public static IEnumerable<Quad> Of(string serverAddress, SparqlServerOptions options)
    {
        string[] rdf = [.. RdfNames.Where(format => RdfFormat.FromExtension(format.Extension) is not null).Select(format => format.Name)];
        IEnumerable<Quad> queries = Service("queries", serverAddress + "sparql", options,
        [
            ("supportedLanguage", Sd + "SPARQL10Query"),
            ("supportedLanguage", Sd + "SPARQL11Query"),
            .. ResultNames.Concat(rdf).Select(name => ("resultFormat", Formats + name)),
        ]);
        IEnumerable<Quad> updates = Service("updates", serverAddress + "update", options,
        [
            ("supportedLanguage", Sd + "SPARQL11Update"),
            .. rdf.Select(name => ("inputFormat", Formats + name)),
        ]);
        return options.AllowUpdate ? queries.Concat(updates) : queries;
    }

    private static IEnumerable<Quad> Service(
        string label, string address, SparqlServerOptions options, List<(string Name, string Iri)> properties)
    {
        properties.Insert(0, ("endpoint", address));
        properties.Add(("defaultEntailmentRegime", "http://www.w3.org/ns/entailment/Simple"));
        properties.Add(("feature", Sd + "EmptyGraphs"));
        if (options.UnionDefaultGraph)
            properties.Add(("feature", Sd + "UnionDefaultGraph"));
        if (options.RemoteAccess is { AnyHost: true } or { Hosts.Count: > 0 })
            properties.Add(("feature", Sd + "BasicFederatedQuery"));

        var service = new BlankNode(label);
        return properties
            .Select(property => new Quad(service, new Iri(Sd + property.Name), new Iri(property.Iri)))
            .Prepend(new Quad(service, Rdf.Type, new Iri(Sd + "Service")));
    }
}
