using System.Diagnostics;

namespace QueryCompiler.Benchmarks;

/// <summary>The programs that the server's benchmarks run. An environment variable can replace the first words of each.</summary>
internal static class Commands
{
    /// <summary>Serves a file on loopback with the published tool, which the variable SPARQLC says how to run.</summary>
    public static ServerProcess Serve(string data, out Uri url, params string[] options)
    {
        string address = $"http://127.0.0.1:{Loopback.FreePort()}";
        url = new Uri(address);
        string[] arguments = ["serve", "--data", data, "--urls", address, .. options];
        return new ServerProcess(Of("SPARQLC", "dotnet artifacts/cli/sparqlc.dll", arguments), "Listening on");
    }

    public static ProcessStartInfo Of(string variable, string byDefault, string[] arguments)
    {
        string[] words = (Environment.GetEnvironmentVariable(variable) ?? byDefault).Split(' ');
        return new ProcessStartInfo(words[0], [.. words[1..], .. arguments]);
    }
}
