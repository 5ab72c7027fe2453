using QueryCompiler.CompilerServices;

namespace QueryCompiler.Execution;

/// <summary>
/// Runs a query's last stage a batch at a time, as its rows are asked for. Nothing runs between batches, and the rows come in
/// the same order however many threads take part. A window with too many rows for one batch goes to a <see cref="Flood"/>.
/// </summary>
internal struct ResultProducer(QueryRun run)
{
    // Windows are kept to where they fill about this share of a batch, which leaves room for skew and keeps the rows in the cache.
    private const int BatchShare = 8;

    private Pace pace = new(run.Tuning);
    private long next, total = long.MaxValue;
    private bool overflowed;
    private Flood.Handle? flood;

    private readonly int Stage => run.Program.Stages - 1;

    /// <summary>Puts the next batch, which may be empty, into the first worker's output. False if there is none.</summary>
    public bool Produce()
    {
        Worker worker = run.Worker(0);
        if (overflowed)
            return (flood ??= new(new Flood(worker, Stage, next))).Flood.Produce();
        if (next >= total || worker.Output.HasAllWanted)
            return false;

        worker.Output.BeginBatch();
        long window = pace.Window;
        int threads = total != long.MaxValue && pace.IsWorthSharing(total - next) ? run.Threads : 1;
        if (threads > 1)
            window = Math.Min(window, (total - next + threads - 1) / threads);
        pace.Start();
        if (threads > 1)
            ProduceTogether(run, Stage, next, window, threads, out next, out overflowed);
        else
            ProduceAlone(worker, window);
        if (next >= total)
            return true;

        pace.Stop(window);
        pace.LimitWindow(window * threads * run.Tuning.BatchRows / BatchShare / Math.Max(1, worker.Output.Count));
        return true;
    }

    public readonly void Stop() => flood?.Flood.Dispose();

    private void ProduceAlone(Worker worker, long window)
    {
        overflowed = worker.Work(Stage, next, next + window) && !worker.Output.HasAllWanted;
        if (overflowed)
            worker.Output.DiscardBatch();
        else
            (next, total) = (next + window, worker.Units);
    }

    private static void ProduceTogether(QueryRun run, int stage, long start, long window, int threads, out long next, out bool overflowed)
    {
        bool[] stopped = new bool[threads];
        run.MakeRoomForWorkers();
        Crew.Run(threads, number =>
        {
            Worker worker = run.Worker(number);
            if (number > 0)
                worker.Output.BeginBatch();
            stopped[number] = worker.Work(stage, start + number * window, start + (number + 1) * window);
        });

        OutputSink output = run.Worker(0).Output;
        int whole = stopped.AsSpan().IndexOf(true) is >= 0 and int first ? first : threads;
        for (int number = 1; number < whole; number++)
            output.Append(run.Worker(number).Output);
        (next, overflowed) = (start + whole * window, whole < threads && !output.HasAllWanted);
        if (overflowed && whole == 0)
            output.DiscardBatch();
    }
}
