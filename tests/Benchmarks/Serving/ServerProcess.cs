using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace QueryCompiler.Benchmarks;

/// <summary>A SPARQL server in a process of its own, on loopback, with one file loaded.</summary>
internal sealed class ServerProcess : IDisposable
{
    private const string Graph = "urn:benchmark";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private readonly int port = FreePort();
    private Process process;

    public string Url => $"http://127.0.0.1:{port}";

    /// <summary>The path and the parameters that a query's text is appended to.</summary>
    public string QueryPath { get; private init; } = "/sparql?query=";

    public long ResidentMegabytes
    {
        get
        {
            process.Refresh();
            return process.WorkingSet64 >> 20;
        }
    }

    /// <summary>The published tool, which the variable SPARQLC says how to run.</summary>
    public static ServerProcess Sparqlc(string data, params string[] options)
    {
        var server = new ServerProcess();
        string tool = $"dotnet {Path.GetFullPath("artifacts/cli/sparqlc.dll")}";
        string[] arguments = ["serve", "--data", Path.GetFullPath(data), "--urls", server.Url, .. options];
        return server.Start(Command("SPARQLC", tool, arguments), "Listening on");
    }

    /// <summary>Debian's Virtuoso, with buffers for all the data.</summary>
    public static ServerProcess Virtuoso(string data)
    {
        var server = new ServerProcess { QueryPath = $"/sparql?default-graph-uri={Graph}&query=" };
        (string sql, data) = ($"127.0.0.1:{FreePort()}", Path.GetFullPath(data));
        File.WriteAllLines(Path.Combine(server.folder.FullName, "virtuoso.ini"),
        [
            "[Database]", "DatabaseFile=v.db", "ErrorLogFile=v.log", "TransactionFile=v.trx", "xa_persistent_file=v.pxa",
            "[Parameters]", $"ServerPort={sql}", "DisableUnixSocket=1", $"DirsAllowed={Path.GetDirectoryName(data)}",
            "NumberOfBuffers=680000", "MaxDirtyBuffers=500000", "MaxQueryMem=4G", "MaxMemPoolSize=2000000000",
            $"ThreadsPerQuery={Environment.ProcessorCount}",
            "[HTTPServer]", $"ServerPort=127.0.0.1:{server.port}", "ServerThreads=4", "MaxKeepAlives=4", "KeepAliveTimeout=60",
            "[SPARQL]", "ResultSetMaxRows=10000000", "MaxQueryExecutionTime=0",
        ]);
        server.Start(new ProcessStartInfo("virtuoso-t", "+foreground"), "Server online");

        // A new database has the documented default account.
        Output(new ProcessStartInfo("isql-vt", [sql, "dba", "dba", $"exec=ld_add('{data}', '{Graph}'); rdf_loader_run(); checkpoint;"]));
        return server;
    }

    /// <summary>A command whose first words an environment variable can replace.</summary>
    public static ProcessStartInfo Command(string variable, string byDefault, string[] arguments)
    {
        string[] words = (Environment.GetEnvironmentVariable(variable) ?? byDefault).Split(' ');
        return new ProcessStartInfo(words[0], [.. words[1..], .. arguments]);
    }

    public static string Output(ProcessStartInfo command)
    {
        command.RedirectStandardOutput = true;
        using var program = Process.Start(command);
        string output = program.StandardOutput.ReadToEnd();
        program.WaitForExit();
        return program.ExitCode == 0 ? output : throw new InvalidOperationException($"{command.FileName} failed. {output}");
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Delete(recursive: true);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private ServerProcess Start(ProcessStartInfo command, string readyWords)
    {
        var ready = new TaskCompletionSource<bool>();
        (command.WorkingDirectory, command.RedirectStandardError) = (folder.FullName, true);
        process = Process.Start(command);
        process.ErrorDataReceived += (_, line) =>
        {
            if (line.Data?.Contains(readyWords, StringComparison.Ordinal) != false)
                ready.TrySetResult(line.Data is not null);
            else if (line.Data.StartsWith("error", StringComparison.Ordinal))
                Console.Error.WriteLine(line.Data);
        };
        process.BeginErrorReadLine();
        if (ready.Task.Wait(Patience) && ready.Task.Result)
            return this;
        Dispose();
        throw new InvalidOperationException($"{command.FileName} did not start.");
    }
}
