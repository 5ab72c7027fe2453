using System.Diagnostics;

namespace QueryCompiler.Execution;

/// <summary>How work is cut into windows and batches.</summary>
/// <param name="FirstWindow">The units of a stage's first call. Few, so that a first row comes soon and a LIMIT wastes little.</param>
/// <param name="WindowTicks">
/// How long a call should take. Longer has less overhead; shorter balances threads and notices cancellation sooner.
/// </param>
/// <param name="SampleTicks">How long a stage runs on one thread before its speed is trusted.</param>
/// <param name="ParallelTicks">The remaining time from which waking other threads pays.</param>
/// <param name="BatchRows">The most rows that a result holds at once.</param>
internal sealed record Tuning(int FirstWindow, long WindowTicks, long SampleTicks, long ParallelTicks, int BatchRows)
{
    public static Tuning Normal { get; } = new(256, Microseconds(400), Microseconds(4), Microseconds(80), 32_768);

    /// <summary>Makes the smallest query cross every boundary, for tests.</summary>
    public static Tuning Stress { get; } = new(1, 0, -1, -1, 3);

    private static long Microseconds(int count) => count * Stopwatch.Frequency / 1_000_000;
}
