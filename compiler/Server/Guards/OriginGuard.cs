namespace QueryCompiler.AspNetCore;

/// <summary>
/// Keeps out the web pages of other origins. CORS alone only hides the answer from them: a form or an image needs no preflight, and
/// would still run its query or update. So the request itself is refused. Clients that are not browsers send neither header.
/// </summary>
internal sealed class OriginGuard(IReadOnlyList<string> allowedOrigins)
{
    private readonly bool letsAnyRead = allowedOrigins.Contains("*");
    private readonly string[] listed = [.. allowedOrigins.Where(origin => origin != "*").Select(Normalize)];

    public void Check(HttpContext context, bool isWrite)
    {
        if (!IsForeign(context.Request))
            return;
        string? grant = GrantFor(context.Request);
        if (grant is not null)
        {
            context.Response.Headers.AccessControlAllowOrigin = grant;
            context.Response.Headers.AccessControlExposeHeaders = "Location, Warning";
        }

        if (grant is null || (isWrite && grant == "*"))
        {
            throw new RequestException(
                StatusCodes.Status403Forbidden,
                $"A page of another origin may not {(isWrite ? "write to" : "read from")} this server. " +
                $"Name the origin with --allow-origin, or in {nameof(SparqlServerOptions.AllowedOrigins)}.");
        }
    }

    /// <summary>Answers OPTIONS. It grants nothing by itself, since the request that follows is checked again.</summary>
    public Task AnswerPreflightAsync(HttpContext context)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.Append(HeaderNames.Vary, HeaderNames.Origin);
        context.Response.StatusCode = StatusCodes.Status204NoContent;
        if (GrantFor(context.Request) is { } grant)
        {
            headers.AccessControlAllowOrigin = grant;
            headers.AccessControlAllowMethods = "GET, HEAD, POST, PUT, DELETE";
            headers.AccessControlAllowHeaders = "Accept, Authorization, Content-Encoding, Content-Type";
            headers.AccessControlMaxAge = "600";
        }

        return Task.CompletedTask;
    }

    /// <summary>Sec-Fetch-Site comes only over HTTPS or loopback. Schemes are not compared, since a proxy may change them.</summary>
    private static bool IsForeign(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is { Count: > 0 } site)
            return site != "same-origin" && site != "none";
        return request.Headers.Origin is { Count: > 0 } origin
            && !origin.ToString().EndsWith($"://{request.Headers.Host}", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>An origin as browsers spell it.</summary>
    private static string Normalize(string origin) =>
        Uri.TryCreate(origin, UriKind.Absolute, out Uri? url) && url is { Host: not "", PathAndQuery: "/", UserInfo: "", Fragment: "" }
            ? $"{url.Scheme}://{new HostString(url.Authority).ToUriComponent()}"
            : throw new ArgumentException($"'{origin}' is not an origin. Write https://example.org, http://localhost:3000 or *.");

    /// <summary>The value for Access-Control-Allow-Origin. It comes from the list, never from the request.</summary>
    private string? GrantFor(HttpRequest request) =>
        Array.Find(listed, origin => origin == request.Headers.Origin) ?? (letsAnyRead ? "*" : null);
}
