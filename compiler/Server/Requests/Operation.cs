namespace QueryCompiler.AspNetCore;

/// <summary>The names that the SPARQL 1.1 Protocol gives to the parts of a query (section 2.1) or an update (section 2.2).</summary>
/// <param name="Name">The parameter that holds the text.</param>
/// <param name="MediaType">The type of a body that is the text itself.</param>
/// <param name="DefaultGraphs">The parameter that names a default graph.</param>
/// <param name="NamedGraphs">The parameter that names a named graph.</param>
/// <param name="Route">Where the server takes it.</param>
internal sealed record Operation(string Name, string MediaType, string DefaultGraphs, string NamedGraphs, string Route)
{
    public static Operation Query { get; } = new("query", "application/sparql-query", "default-graph-uri", "named-graph-uri", "/sparql");

    public static Operation Update { get; } =
        new("update", "application/sparql-update", "using-graph-uri", "using-named-graph-uri", "/update");

    public Operation Other => this == Query ? Update : Query;
}
