namespace QueryCompiler.Storage;

/// <summary>Lets one transaction write at a time. Any thread may end what another began.</summary>
internal sealed class WriterLock
{
    // Follows a caller across its awaits, which tells it from other work that happens to run on its thread.
    private static readonly AsyncLocal<Holder?> HeldByCaller = new();

    private readonly object gate = new();
    private Holder? holder;
    private bool closed;

    /// <summary>Waits for the turn to write. Returns false if the lock was closed.</summary>
    /// <exception cref="InvalidOperationException">The caller holds the lock already, and would wait for itself.</exception>
    public bool Enter(CancellationToken cancellationToken)
    {
        using CancellationTokenRegistration wakeUp = cancellationToken.UnsafeRegister(static state => ((WriterLock)state!).WakeAll(), this);
        var caller = new Holder(Environment.CurrentManagedThreadId, Task.CurrentId);
        lock (gate)
        {
            if (holder == caller && ReferenceEquals(holder, HeldByCaller.Value))
            {
                throw new InvalidOperationException(
                    "This code has a transaction open on the store. Make the change through it, or commit or dispose it first.");
            }

            for (; ; Monitor.Wait(gate))
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (closed)
                    return false;
                if (holder is null)
                    break;
            }

            HeldByCaller.Value = holder = caller;
            return true;
        }
    }

    public void Exit()
    {
        lock (gate)
            holder = null;
        WakeAll();
    }

    /// <summary>Turns away those who wait, and all who come later.</summary>
    public void Close()
    {
        lock (gate)
            closed = true;
        WakeAll();
    }

    private void WakeAll()
    {
        lock (gate)
            Monitor.PulseAll(gate);
    }

    private sealed record Holder(int Thread, int? Task);
}
