using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace QueryCompiler.Cli;

/// <summary>Shows the server's warnings and errors as the tool's other messages are shown.</summary>
internal sealed class TerminalLog(Terminal terminal) : ILoggerProvider, ILogger
{
    private readonly Lock writing = new();

    // The host logs a failure to start and also throws it. Its other logging would cost every request time.
    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith(nameof(QueryCompiler), StringComparison.Ordinal) ? this : NullLogger.Instance;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        lock (writing)
        {
            if (exception is null)
                terminal.Report("warning", formatter(state, null));
            else
                ErrorReport.Write(exception, terminal);
        }
    }

    public void Dispose()
    {
    }
}
