using QueryCompiler.CompilerServices;

namespace QueryCompiler.Execution;

/// <summary>
/// Runs a stage that fills a table. It starts on one thread, and calls in others once it has seen that enough work is left.
/// </summary>
internal static class StageRunner
{
    // Near the end, a thread takes this share of what is left per thread, so that all finish at about the same time.
    private const int TailShares = 2;
    private const int SmallestShareOfStage = 256;

    public static RowTable Run(QueryRun run, int stage)
    {
        Worker worker = run.Worker(0);
        Sink sink = worker.Sink(stage);
        bool canShare = run.Threads > 1 && sink.CanMerge && !run.Program.NeedsOrder;
        var pace = new Pace(run.Tuning, run.Tuning.SampleWindow);
        for (long done = 0; ;)
        {
            long window = run.Program.RowCounts is null ? pace.Window : long.MaxValue;
            pace.Start();
            if (worker.Work(stage, done, done + window) || (done += window) >= worker.Units)
                break;
            pace.Stop(window);
            if (canShare && pace.IsWorthSharing(worker.Units - done))
            {
                Share(run, stage, done, worker.Units, pace);
                break;
            }
        }

        return sink.Finish();
    }

    private static void Share(QueryRun run, int stage, long next, long total, Pace measured)
    {
        var sinks = new Sink?[run.Threads];
        run.MakeRoomForWorkers();
        Crew.Run(sinks.Length, number =>
        {
            try
            {
                for (Pace pace = measured; Volatile.Read(ref next) is var taken && taken < total;)
                {
                    pace.LimitWindow(Math.Max((total - taken) / (TailShares * sinks.Length), total / SmallestShareOfStage));
                    long window = pace.Window, start = Interlocked.Add(ref next, window) - window;
                    pace.Start();
                    run.Worker(number).Work(stage, start, start + window);
                    pace.Stop(window);
                    sinks[number] = run.Worker(number).Sink(stage);
                }
            }
            catch
            {
                Volatile.Write(ref next, total);
                throw;
            }

            (number == 0 ? run.Worker(0).Sink(stage) : sinks[number])?.Seal();
        });

        foreach (Sink other in sinks.Skip(1).OfType<Sink>())
            run.Worker(0).Sink(stage).Merge(other);
    }
}
