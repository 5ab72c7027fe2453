using System.CommandLine;

namespace QueryCompiler.Cli;

/// <summary>One run of a command: its arguments, its streams and the token that Ctrl+C cancels.</summary>
internal sealed record Invocation(ParseResult Arguments, Terminal Terminal, CancellationToken CancellationToken)
{
    public T? Get<T>(Option<T> option) => Arguments.GetValue(option);

    public T? Get<T>(Argument<T> argument) => Arguments.GetValue(argument);
}
