using System.Runtime.ExceptionServices;

namespace QueryCompiler.Storage;

/// <summary>Runs the independent steps of a change to the store, on several threads if it is large.</summary>
internal static class Jobs
{
    // Below this, starting threads takes longer than the work that they would save.
    private const long MinParallelRows = 20_000;

    /// <summary>Each job holds its own copy of its rows, so more threads than this would cost much memory for little time.</summary>
    public static int MaxThreads => Math.Min(Environment.ProcessorCount, 8);

    /// <summary>
    /// Runs jobs 0 to <paramref name="count"/> - 1, starting them in that order. The first failure is thrown as it is. The jobs of one
    /// thread share scratch space, since touching new memory costs as much as sorting in it.
    /// </summary>
    public static void Run(int count, long rows, Action<int, Scratch> job, CancellationToken cancellationToken)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        var helpers = new Thread[rows < MinParallelRows ? 0 : Math.Max(0, Math.Min(count, MaxThreads) - 1)];
        for (int i = 0; i < helpers.Length; i++)
            (helpers[i] = new Thread(Work) { IsBackground = true }).Start();
        Work();
        foreach (Thread helper in helpers)
            helper.Join();
        failure?.Throw();

        void Work()
        {
            try
            {
                var scratch = new Scratch();
                for (int index; failure is null && (index = Interlocked.Increment(ref next)) < count;)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    job(index, scratch);
                }
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
