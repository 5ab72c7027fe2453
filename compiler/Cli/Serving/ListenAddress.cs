using System.Net;

namespace QueryCompiler.Cli;

/// <summary>Where to listen. Unlike Kestrel, it does not take an unknown name, such as a misspelt localhost, for all interfaces.</summary>
/// <param name="Address">The interface, or null for loopback in both IPv4 and IPv6.</param>
/// <param name="Port">The port, or 0 for a free one.</param>
internal sealed record ListenAddress(IPAddress? Address, int Port)
{
    public bool IsLoopback => Address is null || IPAddress.IsLoopback(Address);

    public static ListenAddress Parse(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out Uri? url) || url is not { Scheme: "http" or "https", PathAndQuery: "/" })
            throw new UsageException($"--urls takes an address such as http://localhost:8080 or http://0.0.0.0:8080, not '{text}'.");
        if (url.Scheme is "https")
            throw new UsageException("sparqlc serves plain HTTP. For HTTPS, put a reverse proxy in front of it.");

        // One free port for two interfaces cannot be asked for.
        if (url.Host is "localhost")
            return new ListenAddress(url.Port == 0 ? IPAddress.Loopback : null, url.Port);
        return IPAddress.TryParse(url.Host, out IPAddress? address)
            ? new ListenAddress(address, url.Port)
            : throw new UsageException($"--urls takes localhost or an IP address, not '{url.Host}'. 0.0.0.0 is every interface.");
    }
}
