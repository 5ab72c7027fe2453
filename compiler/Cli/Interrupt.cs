using System.Runtime.InteropServices;

namespace QueryCompiler.Cli;

/// <summary>Turns Ctrl+C into a cancellation, so that a command can restore the terminal and close its store.</summary>
internal sealed class Interrupt : IDisposable
{
    // Long enough for any command that watches its token. One that waits for input never sees it, and is ended then.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    // Never disposed, since a signal may arrive at any moment.
    private static readonly CancellationTokenSource Source = new();

    private readonly PosixSignalRegistration registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);

    public CancellationToken Token { get; } = Source.Token;

    public void Dispose() => registration.Dispose();

    private static void Handle(PosixSignalContext context)
    {
        context.Cancel = !Source.IsCancellationRequested;
        Source.Cancel();
        Task.Delay(Grace).ContinueWith(_ => Environment.Exit(ExitStatus.Interrupted), TaskScheduler.Default);
    }
}
