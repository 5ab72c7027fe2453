namespace QueryCompiler.AspNetCore;

/// <summary>One request and its response.</summary>
/// <param name="Context">The request's context.</param>
/// <param name="Cancellation">Is cancelled when the client leaves or the time is up.</param>
internal sealed record Exchange(HttpContext Context, CancellationToken Cancellation)
{
    public HttpRequest Request => Context.Request;

    public HttpResponse Response => Context.Response;

    /// <summary>The URL that the client asked for, escaped, and without its query.</summary>
    public string Address =>
        $"{Request.Scheme}://{(Request.Headers.Host is [{ Length: > 0 } host] ? host : "localhost")}{Request.PathBase}{Request.Path}";

    /// <summary>For a query or an update: the URL that all the routes lie below, with a slash at its end.</summary>
    public string ServerAddress
    {
        get
        {
            string endpoint = Address.TrimEnd('/');
            return endpoint[..(endpoint.LastIndexOf('/') + 1)];
        }
    }
}
