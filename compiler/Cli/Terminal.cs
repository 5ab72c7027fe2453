using System.Text;
using Microsoft.Win32.SafeHandles;

namespace QueryCompiler.Cli;

/// <summary>The standard streams. All text is UTF-8 with LF line ends, whatever the locale.</summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private bool inputIsTaken;

    /// <summary>Takes results.</summary>
    public Stream Output => output;

    /// <summary>Takes results that are text. The tool flushes it when a command has ended.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8) { NewLine = "\n" };

    /// <summary>Takes messages and progress.</summary>
    public TextWriter Error { get; } = new StreamWriter(error, Utf8) { NewLine = "\n", AutoFlush = true };

    /// <summary>Whether a person sees the output.</summary>
    public bool ShowsOutput { get; init; }

    /// <summary>Whether a person sees the messages.</summary>
    public bool ShowsErrors { get; init; }

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = Utf8;
        return new Terminal(Console.OpenStandardInput(), OpenOutput(), Console.OpenStandardError())
        {
            ShowsOutput = !Console.IsOutputRedirected,
            ShowsErrors = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Whether a write failed because the reader of a pipe has gone: EPIPE.</summary>
    public static bool IsClosedPipe(Exception error) => error is IOException { HResult: 32 } && !OperatingSystem.IsWindows();

    /// <summary>Standard input, which only one part of a command can read.</summary>
    public Stream TakeInput()
    {
        if (inputIsTaken)
            throw new UsageException("Standard input ('-') can be read only once. Put the query or the data in a file.");
        inputIsTaken = true;
        return input;
    }

    /// <summary>Writes a line to standard error, such as a warning.</summary>
    public void Report(string kind, string message) => Error.WriteLine($"{kind}: {VisibleText.Of(message)}");

    /// <summary>
    /// The console's stream ignores a closed pipe, so a query would run on for nobody. A file keeps that stream, since a
    /// <see cref="FileStream"/> does not move the offset that it shares with the shell.
    /// </summary>
    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
            return Console.OpenStandardOutput();
        var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? Console.OpenStandardOutput() : stream;
    }
}
