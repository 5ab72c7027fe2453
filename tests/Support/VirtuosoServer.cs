using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace QueryCompiler.Testing;

/// <summary>Debian's Virtuoso on loopback, with an empty database that anyone may update. It starts when it is first asked for.</summary>
public sealed class VirtuosoServer : IDisposable
{
    /// <summary>The rows after which it cuts a result short.</summary>
    public const int MaxRows = 500;

    private const string Program = "/usr/bin/virtuoso-t", Client = "/usr/bin/isql-vt";

    private readonly ScratchFolder folder = new();
    private readonly Lazy<Uri> url;
    private Process server;

    public VirtuosoServer() => url = new(Start);

    /// <summary>Its SPARQL endpoint. Without Virtuoso, the test skips.</summary>
    public Uri Url
    {
        get
        {
            Prerequisites.Require(File.Exists(Program) && File.Exists(Client), "Virtuoso (Debian's virtuoso-opensource-7-bin)");
            return url.Value;
        }
    }

    /// <summary>A port of the loopback interface that was free a moment ago.</summary>
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public void Dispose()
    {
        server?.Kill();
        server?.WaitForExit();
        server?.Dispose();
        folder.Dispose();
    }

    private Uri Start()
    {
        (int sql, int web) = (FreePort(), FreePort());
        folder.Write("virtuoso.ini", $"""
            [Database]
            DatabaseFile=v.db
            ErrorLogFile=v.log
            TransactionFile=v.trx
            xa_persistent_file=v.pxa
            [Parameters]
            ServerPort=127.0.0.1:{sql}
            DisableUnixSocket=1
            [HTTPServer]
            ServerPort=127.0.0.1:{web}
            ServerThreads=4
            MaxKeepAlives=4
            [SPARQL]
            ResultSetMaxRows={MaxRows}
            """);

        var online = new TaskCompletionSource<bool>();
        server = Process.Start(
            new ProcessStartInfo(Program, "+foreground") { WorkingDirectory = folder.Path, RedirectStandardError = true });
        server.ErrorDataReceived += (_, line) =>
        {
            if (line.Data?.Contains("Server online", StringComparison.Ordinal) != false)
                online.TrySetResult(line.Data is not null);
        };
        server.BeginErrorReadLine();
        if (!online.Task.Wait(TimeSpan.FromMinutes(2)) || !online.Task.Result)
            throw new InvalidOperationException("Virtuoso did not start: " + File.ReadAllText(Path.Combine(folder.Path, "v.log")));

        // A new database has the documented default account.
        string[] grant =
            [$"127.0.0.1:{sql}", "dba", "dba", "exec=GRANT SPARQL_UPDATE TO \"SPARQL\"; DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 7);"];
        using var client = Process.Start(new ProcessStartInfo(Client, grant) { RedirectStandardOutput = true });
        client.StandardOutput.ReadToEnd();
        client.WaitForExit();
        return new Uri($"http://127.0.0.1:{web}/sparql");
    }
}
