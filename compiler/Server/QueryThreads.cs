namespace QueryCompiler.AspNetCore;

/// <summary>
/// Runs the engine, which computes and blocks, away from the thread pool, which must stay free to take new requests and to notice
/// clients that leave. Work never waits for a thread here: the server's limits on concurrent requests bound their number.
/// </summary>
internal sealed class QueryThreads : TaskScheduler
{
    // Long enough to bridge the pauses of a busy server, and short enough that an idle one gives its stacks back.
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(20);

    private static readonly TaskFactory Factory = new(
        CancellationToken.None,
        TaskCreationOptions.HideScheduler | TaskCreationOptions.DenyChildAttach | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskContinuationOptions.None,
        new QueryThreads());

    private readonly Queue<Task> waiting = new();
    private int idleThreads;

    public static Task<T> Run<T>(Func<T> work) => Factory.StartNew(work);

    public static Task Run(Action work) => Factory.StartNew(work);

    protected override void QueueTask(Task task)
    {
        lock (waiting)
        {
            waiting.Enqueue(task);
            if (waiting.Count <= idleThreads)
            {
                Monitor.Pulse(waiting);
                return;
            }
        }

        new Thread(Work) { IsBackground = true, Name = "SPARQL request" }.UnsafeStart();
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task> GetScheduledTasks() => [.. waiting];

    private void Work()
    {
        while (RunNext())
            continue;
    }

    private bool RunNext()
    {
        Task? task;
        lock (waiting)
        {
            for (bool isWanted = true; !waiting.TryDequeue(out task); idleThreads--)
            {
                if (!isWanted)
                    return false;
                idleThreads++;
                isWanted = Monitor.Wait(waiting, IdleTime);
            }
        }

        TryExecuteTask(task);
        return true;
    }
}
