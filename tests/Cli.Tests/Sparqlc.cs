using System.Text;

namespace QueryCompiler.Cli.Tests;

/// <summary>Runs the tool in this process.</summary>
internal sealed record Sparqlc
{
    public byte[] Input { get; init; } = [];

    public bool IsTerminal { get; init; }

    public CancellationToken CancellationToken { get; init; }

    public static Outcome Run(params string[] arguments) => new Sparqlc().Call(arguments);

    public static Sparqlc Reading(string input) => new() { Input = Encoding.UTF8.GetBytes(input) };

    public Outcome Call(params string[] arguments)
    {
        using MemoryStream input = new(Input), output = new(), error = new();
        var terminal = new Terminal(input, output, error) { ShowsOutput = IsTerminal, ShowsErrors = IsTerminal };

        // Tests leave the user's cache alone.
        if (arguments is ["query" or "explain" or "update", ..])
            arguments = [.. arguments, "--no-cache"];
        int status = Tool.Run(arguments, terminal, CancellationToken);
        return new Outcome(status, output.ToArray(), Encoding.UTF8.GetString(error.ToArray()));
    }
}
