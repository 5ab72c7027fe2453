namespace QueryCompiler.AspNetCore;

/// <summary>A query or an update, in any of the three ways that the SPARQL 1.1 Protocol has for sending one.</summary>
internal sealed record SparqlRequest(Operation Operation, RequestParameters Parameters)
{
    private const string FormType = "application/x-www-form-urlencoded";

    public string Text => Parameters.One(Operation.Name) ?? throw RequestException.Bad($"The request has no parameter '{Operation.Name}'.");

    public static async ValueTask<SparqlRequest> ReadAsync(Exchange exchange, Operation operation, long limit)
    {
        var parameters = new RequestParameters(exchange.Request);
        if (HttpMethods.IsPost(exchange.Request.Method))
            await AddBodyAsync(exchange, operation, parameters, limit);
        return parameters.Has(operation.Other.Name) ? throw Misdirected(operation) : new SparqlRequest(operation, parameters);
    }

    /// <summary>The server's way of reading, with a base IRI, and in the dialect that the request asks for (SPARQL 1.2 Protocol).</summary>
    public SyntaxOptions Syntax(SyntaxOptions server, Exchange exchange) => server with
    {
        BaseIri = server.BaseIri ?? exchange.ServerAddress,
        RdfVersion = VersionLabel.Parse(Parameters.One(VersionLabel.Name)) ?? server.RdfVersion,
    };

    /// <summary>The server's options, with the dataset that the request names.</summary>
    public QueryOptions Options(QueryOptions server) => Parameters.Has(Operation.DefaultGraphs) || Parameters.Has(Operation.NamedGraphs)
        ? server with { DefaultGraphs = Parameters.Graphs(Operation.DefaultGraphs), NamedGraphs = Parameters.Graphs(Operation.NamedGraphs) }
        : server;

    private static async Task AddBodyAsync(Exchange exchange, Operation operation, RequestParameters parameters, long limit)
    {
        MediaTypeHeaderValue? type = RequestBody.ParseType(exchange.Request.ContentType);
        if (type.Is(FormType))
        {
            parameters.AddForm(await RequestBody.ReadAsync(exchange, limit));
            return;
        }

        if (type.Is(operation.Other.MediaType))
            throw Misdirected(operation);
        if (!type.Is(operation.MediaType))
            throw RequestException.Unsupported($"The Content-Type must be {operation.MediaType} or {FormType}.");
        if (HeaderUtilities.RemoveQuotes(type!.Charset).Value?.ToLowerInvariant() is not (null or "utf-8" or "utf8" or "us-ascii"))
            throw RequestException.Unsupported($"The {operation.Name} must be in UTF-8, not {type.Charset}.");

        parameters.Add(operation.Name, RequestParameters.TextOf(await RequestBody.ReadAsync(exchange, limit), $"The {operation.Name}"));
        if (VersionLabel.Of(type) is string version && !parameters.Has(VersionLabel.Name))
            parameters.Add(VersionLabel.Name, version);
    }

    // Each route takes one operation only, so that a proxy or a policy that guards /update guards every update.
    private static RequestException Misdirected(Operation operation) =>
        RequestException.Bad($"This address takes no {operation.Other.Name}. Post it to {operation.Other.Route}.");
}
