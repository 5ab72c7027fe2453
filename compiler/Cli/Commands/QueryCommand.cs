namespace QueryCompiler.Cli;

/// <summary><c>sparqlc query</c>.</summary>
internal sealed class QueryCommand : SparqlCommand
{
    private readonly OutputOptions outputOptions;

    public QueryCommand()
        : base("query", "Run a SELECT, ASK, CONSTRUCT, DESCRIBE or JSON query.") => outputOptions = new OutputOptions(this, writesRows: true);

    public override string Examples => """
        sparqlc query --data people.ttl "SELECT * { ?s ?p ?o } LIMIT 10"
        sparqlc query --data people.ttl --query adults.rq --param minAge=30 --format csv
        sparqlc query --store people "CONSTRUCT WHERE { GRAPH ?g { ?s ?p ?o } }" > all.nq
        """;

    public override void Run(Invocation invocation)
    {
        // All that can be wrong with the command line or the query shows before the data is read, which may take long.
        QueryText text = ReadText(invocation);
        QueryParameters parameters = Engine.Parameters(invocation);
        QueryOptions options = Engine.QueryOptions(invocation);
        using SparqlEngine engine = Engine.CreateEngine(invocation);
        CompiledQuery query = engine.Compile(text.Text, text.Syntax);
        ResultOutput output = outputOptions.For(invocation, query.Form, query.RdfVersion) with { Prefixes = query.Prefixes };

        query.WarmUp();
        using QuadStore store = Source.Open(invocation);
        bool foundSomething = output.Write(query.Execute(store, parameters, options, invocation.CancellationToken));
        if (!foundSomething && !options.UnionDefaultGraph && MissesNamedGraphs(text.Text, store))
        {
            invocation.Terminal.Out.Flush();
            invocation.Terminal.Report("hint", "All the data is in named graphs. Use GRAPH ?g { ... }, or add --union-default-graph.");
        }
    }

    private static bool MissesNamedGraphs(string query, QuadStore store) =>
        store.Count > 0
        && !store.Match(graphs: GraphSelector.Default).Any()
        && !query.Split([' ', '\t', '\r', '\n', '{', '}', '<', '?', '$', '*']).Any(word => word.ToUpperInvariant() is "GRAPH" or "FROM");
}
