namespace QueryCompiler.Cli;

/// <summary>How the tool ends.</summary>
internal static class ExitStatus
{
    /// <summary>The command is done, or whoever read its output has had enough.</summary>
    public const int Success = 0;

    public const int Failure = 1;

    /// <summary>What a shell reports for SIGINT.</summary>
    public const int Interrupted = 130;
}
