using System.Diagnostics;
using System.Text;

namespace QueryCompiler.Cli.Tests.Input;

/// <summary>Runs the tool in a process of its own, under a cap on memory and time.</summary>
internal static class CappedTool
{
    // No run takes more than a few seconds. The rest is for a busy machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Reads a document of a format, or a query for <c>rq</c>, from standard input. Keeps the start of the output.</summary>
    public static Outcome Read(string format, IEnumerable<byte[]> input, int megabytes)
    {
        string[] command = format == "rq" ? ["explain", "--no-cache", "--query", "-"] : ["convert", "-", "--input-format", format];
        using Process tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. command])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"0x{(long)megabytes << 20:X}" },
        });
        Task feeding = OnOwnThread(() => Feed(tool.StandardInput.BaseStream, input));
        Task<byte[]> output = OnOwnThread(() => StartOf(tool.StandardOutput.BaseStream));
        Task<string> messages = OnOwnThread(tool.StandardError.ReadToEnd);
        bool hasEnded = tool.WaitForExit(Patience);
        tool.Kill();
        Task.WaitAll(feeding, output, messages);
        hasEnded.ShouldBeTrue($"The tool ran for more than {Patience}.");
        return new Outcome(tool.ExitCode, output.Result, messages.Result);
    }

    // Pipes block, and the other tests need the pool.
    private static Task<T> OnOwnThread<T>(Func<T> work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    /// <summary>Returns false if the tool stopped reading, as it does when it refuses the input.</summary>
    private static bool Feed(Stream pipe, IEnumerable<byte[]> input)
    {
        try
        {
            foreach (byte[] piece in input)
                pipe.Write(piece);
            pipe.Close();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static byte[] StartOf(Stream output)
    {
        byte[] start = new byte[1000];
        int length = output.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        output.CopyTo(Stream.Null);
        return start[..length];
    }
}
