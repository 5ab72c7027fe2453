using System.Diagnostics;
using System.Text;
using Xunit;

namespace QueryCompiler.Testing;

/// <summary>Runs other programs to their end, and asserts that they succeed.</summary>
public static class Programs
{
    // Enough for a Native AOT publish on a busy machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>The full path of a program on the PATH, or null.</summary>
    public static string Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, name))
        .FirstOrDefault(File.Exists);

    /// <summary>Returns what the program printed, with LF line ends.</summary>
    public static string Run(ProcessStartInfo program)
    {
        using var output = new MemoryStream();
        Run(program, output);
        return TextOf(output);
    }

    public static void Run(ProcessStartInfo program, Stream output)
    {
        program.RedirectStandardOutput = program.RedirectStandardError = true;
        using Process process = Process.Start(program);
        Task copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        copying.Wait();
        if (process.ExitCode != 0)
            Assert.Fail($"{program.FileName} ended with status {process.ExitCode}.\n{errors.Result}\n{TextOf(output as MemoryStream)}");
    }

    private static string TextOf(MemoryStream output) => Encoding.UTF8.GetString(output?.ToArray() ?? []).ReplaceLineEndings("\n");
}
