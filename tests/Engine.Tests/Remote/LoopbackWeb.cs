using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Net;
using System.Text;
using System.Web;

namespace QueryCompiler.Tests.Remote;

/// <summary>
/// One server on loopback that plays any number of sites. Its <see cref="Client"/> sends every request there, whatever the host,
/// so nothing leaves the machine. An address that nothing is mapped to answers 404.
/// </summary>
internal sealed class LoopbackWeb : IDisposable
{
    private const string AddressHeader = "X-Address";

    private readonly HttpListener listener = new();
    private readonly ConcurrentDictionary<string, Action<NameValueCollection, HttpListenerResponse>> sites = [];

    public LoopbackWeb(bool clientFollowsRedirects = false)
    {
        Root = new Uri($"http://127.0.0.1:{Loopback.FreePort()}/");
        listener.Prefixes.Add(Root.AbsoluteUri);
        listener.Start();
        Client = new HttpClient(new Rerouter(Root, clientFollowsRedirects));
        _ = Task.Run(Listen);
    }

    public Uri Root { get; }

    public HttpClient Client { get; }

    public ConcurrentQueue<(string Address, NameValueCollection Form)> Requests { get; } = [];

    /// <summary>Options under which SERVICE and LOAD reach all sites.</summary>
    public QueryOptions Options => new() { RemoteAccess = new() { AnyHost = true, HttpClient = Client } };

    public static void Reply(HttpListenerResponse response, string mediaType, string body, int status = 200)
    {
        (response.StatusCode, response.ContentType) = (status, mediaType);
        response.OutputStream.Write(Encoding.UTF8.GetBytes(body));
    }

    public SparqlEndpoint Map(string address, Action<NameValueCollection, HttpListenerResponse> answer)
    {
        sites[address] = answer;
        return new SparqlEndpoint(Client, new Uri(address));
    }

    public SparqlEndpoint Map(string address, string mediaType, string body, int status = 200) =>
        Map(address, (_, response) => Reply(response, mediaType, body, status));

    public void Redirect(string address, string location, int status = 307) =>
        Map(address, (_, response) => (response.StatusCode, response.RedirectLocation) = (status, location));

    /// <summary>Serves a store by the SPARQL protocol. Unless told otherwise, it refuses every extension.</summary>
    public SparqlEndpoint Serve(string address, QuadStore store, SyntaxOptions syntax = null) =>
        Map(address, (form, response) => Answer(store, form, response, syntax));

    public void Answer(QuadStore store, NameValueCollection form, HttpListenerResponse response, SyntaxOptions syntax = null)
    {
        syntax ??= new() { Strict = true };
        if (form["update"] is { } update)
        {
            Engines.Shared.Update(store, update, syntax: syntax, options: Options with { DefaultGraphs = Graphs("using-graph-uri") });
            return;
        }

        QueryResult result = Engines.Shared.Compile(form["query"], syntax)
            .Execute(store, options: Options with { DefaultGraphs = Graphs("default-graph-uri"), NamedGraphs = Graphs("named-graph-uri") });
        var body = new MemoryStream();
        if (result is ConstructResult quads)
            RdfWriter.Write(quads, body, RdfFormat.Turtle);
        else
            ResultWriter.Write(result, body, ResultFormat.SparqlJson);
        response.ContentType = result is ConstructResult ? "text/turtle" : "application/sparql-results+json";
        response.Close(body.ToArray(), willBlock: true);

        Iri[] Graphs(string name) => [.. (form.GetValues(name) ?? []).Select(graph => new Iri(graph))];
    }

    public void Dispose()
    {
        Client.Dispose();
        listener.Close();
    }

    private async Task Listen()
    {
        while (listener.IsListening)
        {
            HttpListenerContext context = await listener.GetContextAsync();
            new Thread(() => Handle(context)) { IsBackground = true }.Start();
        }
    }

    private void Handle(HttpListenerContext context)
    {
        try
        {
            string address = context.Request.Headers[AddressHeader] ?? context.Request.Url.AbsoluteUri;
            NameValueCollection form = HttpUtility.ParseQueryString(new StreamReader(context.Request.InputStream).ReadToEnd());
            Requests.Enqueue((address, form));
            try
            {
                sites.GetValueOrDefault(
                    address, (_, response) => Reply(response, "text/plain", "No such site.", 404))(form, context.Response);
            }
            catch (Exception failure) when (failure is SyntaxException or QueryException)
            {
                Reply(context.Response, "text/plain", failure.Message + "\n" + form["query"] + form["update"], 400);
            }

            context.Response.Close();
        }
        catch (Exception failure) when (failure is HttpListenerException or IOException or ObjectDisposedException)
        {
            // The client has left, as some tests make it.
        }
    }

    private sealed class Rerouter(Uri root, bool followsRedirects)
        : DelegatingHandler(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false })
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            using var local = new HttpRequestMessage(request.Method, root) { Content = request.Content };
            local.Headers.Add(AddressHeader, request.RequestUri.AbsoluteUri);
            local.Headers.ConnectionClose = true;
            HttpResponseMessage response = await base.SendAsync(local, cancellationToken);
            response.RequestMessage = request;
            return followsRedirects && response.Headers.Location is { } next ? await SendAsync(new(HttpMethod.Get, next), cancellationToken)
                : response;
        }
    }
}
