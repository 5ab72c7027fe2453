using System.Diagnostics;

namespace QueryCompiler.Tests.Peers;

internal static class Programs
{
    /// <summary>Runs a program to its end, and asserts that it succeeds.</summary>
    public static void Run(string program, IEnumerable<string> arguments, Stream output)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        Task<string> errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        process.ExitCode.ShouldBe(0, errors.Result);
    }
}
