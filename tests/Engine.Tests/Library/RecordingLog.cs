using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace QueryCompiler.Engine.Tests.Library;

internal sealed class RecordingLog : ILoggerFactory, ILogger
{
    public ConcurrentQueue<string> Messages { get; } = [];

    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
        Messages.Enqueue(formatter(state, exception));

    public IDisposable BeginScope<TState>(TState state) => null;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    public void Dispose() => Messages.Clear();
}
