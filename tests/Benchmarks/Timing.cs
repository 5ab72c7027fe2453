using System.Diagnostics;

namespace QueryCompiler.Benchmarks;

internal static class Timing
{
    public static double Milliseconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>The median time of each action. They take turns, so that drift in the machine's speed hits all alike.</summary>
    public static double[] Medians(double milliseconds, params Action[] actions)
    {
        List<double>[] times = [.. actions.Select(_ => new List<double>())];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalMilliseconds < milliseconds || times[0].Count < 5;)
        {
            for (int i = 0; i < actions.Length; i++)
                times[i].Add(Milliseconds(actions[i]));
        }

        return [.. times.Select(Median)];
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    /// <summary>Reads a whole result, every term of it, and returns the number of rows.</summary>
    public static int Consume(QueryResult result) => result switch
    {
        SelectResult rows => rows.Count(),
        ConstructResult quads => quads.Distinct().Count(),
        JsonQueryResult objects => objects.Count(),
        _ => 1,
    };

    public static QuadStore Load(string path)
    {
        var store = new QuadStore();
        store.Load(path);
        return store;
    }
}
