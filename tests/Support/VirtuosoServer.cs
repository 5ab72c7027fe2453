using System.Diagnostics;

namespace QueryCompiler.Testing;

/// <summary>Debian's Virtuoso on loopback, with an empty database that anyone may update. It starts when it is first asked for.</summary>
public sealed class VirtuosoServer : IDisposable
{
    /// <summary>The rows after which it cuts a result short.</summary>
    public const int MaxRows = 500;

    private const string Program = "/usr/bin/virtuoso-t", Client = "/usr/bin/isql-vt";

    private readonly ScratchFolder folder = new();
    private readonly int sqlPort = Loopback.FreePort(), webPort = Loopback.FreePort();
    private readonly Lazy<ServerProcess> server;

    /// <param name="parameters">Further lines for the section <c>[Parameters]</c> of its configuration.</param>
    public VirtuosoServer(params string[] parameters) => server = new(() => Start(parameters));

    /// <summary>Its SPARQL endpoint. Without Virtuoso, the test skips.</summary>
    public Uri Url
    {
        get
        {
            EnsureStarted();
            return new Uri($"http://127.0.0.1:{webPort}/sparql");
        }
    }

    /// <summary>Loads a file, whose folder must be listed in the parameter <c>DirsAllowed</c>.</summary>
    public void Load(string path, string graph)
    {
        EnsureStarted();
        Execute($"ld_add('{path.Replace("'", "''")}', '{graph}'); rdf_loader_run(); checkpoint;");
    }

    public void Dispose()
    {
        if (server.IsValueCreated)
            server.Value.Dispose();
        folder.Dispose();
    }

    private void EnsureStarted()
    {
        Prerequisites.Require(File.Exists(Program) && File.Exists(Client), "Virtuoso (Debian's virtuoso-opensource-7-bin)");
        _ = server.Value;
    }

    private ServerProcess Start(string[] parameters)
    {
        folder.Write("virtuoso.ini", $"""
            [Database]
            DatabaseFile=v.db
            ErrorLogFile=v.log
            TransactionFile=v.trx
            xa_persistent_file=v.pxa
            [Parameters]
            ServerPort=127.0.0.1:{sqlPort}
            DisableUnixSocket=1
            {string.Join('\n', parameters)}
            [HTTPServer]
            ServerPort=127.0.0.1:{webPort}
            ServerThreads=4
            MaxKeepAlives=4
            KeepAliveTimeout=60
            [SPARQL]
            ResultSetMaxRows={MaxRows}
            """);
        var started = new ServerProcess(new ProcessStartInfo(Program, "+foreground") { WorkingDirectory = folder.Path }, "Server online");
        try
        {
            Execute("GRANT SPARQL_UPDATE TO \"SPARQL\"; DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 7);");
            return started;
        }
        catch
        {
            started.Dispose();
            throw;
        }
    }

    // A new database has the documented default account.
    private void Execute(string sql) => Programs.Run(new ProcessStartInfo(Client, [$"127.0.0.1:{sqlPort}", "dba", "dba", "exec=" + sql]));
}
