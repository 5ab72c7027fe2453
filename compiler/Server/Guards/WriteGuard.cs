using System.Security.Cryptography;
using System.Text;

namespace QueryCompiler.AspNetCore;

/// <summary>Refuses a change unless updates are allowed and the request has the token, if there is one (RFC 6750).</summary>
internal sealed class WriteGuard(bool allowsUpdate, string? token)
{
    private const string Scheme = "Bearer";

    private readonly byte[]? expected = token switch
    {
        null => null,
        _ when token is "" || token.AsSpan().ContainsAnyExceptInRange('!', '~') =>
            throw new ArgumentException("A token must be one or more visible ASCII characters, without spaces."),
        _ => Digest(token),
    };

    public void Check(HttpContext context)
    {
        if (!allowsUpdate)
        {
            throw new RequestException(
                StatusCodes.Status403Forbidden,
                $"This server is read-only. Changes need --allow-update, or {nameof(SparqlServerOptions.AllowUpdate)} in its options.");
        }

        string? given = TokenOf(context.Request);
        if (expected is null || (given is not null && CryptographicOperations.FixedTimeEquals(Digest(given), expected)))
            return;
        context.Response.Headers.WWWAuthenticate = given is null ? Scheme : $"{Scheme} error=\"invalid_token\"";
        throw new RequestException(
            StatusCodes.Status401Unauthorized,
            given is null ? $"Changes need a token. Send it as 'Authorization: {Scheme} TOKEN'." : "The token is wrong.");
    }

    private static string? TokenOf(HttpRequest request) =>
        request.Headers.Authorization is [string header] && header.StartsWith(Scheme + " ", StringComparison.OrdinalIgnoreCase)
            ? header[Scheme.Length..].Trim()
            : null;

    // Digests all have one length, so comparing them does not even give away the length of the token.
    private static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
