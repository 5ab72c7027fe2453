using System.CommandLine;

namespace QueryCompiler.Cli;

/// <summary>A command of the tool. It fails by throwing.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>The command lines that its help ends with.</summary>
    public abstract string Examples { get; }

    public abstract void Run(Invocation invocation);
}
