using System.Diagnostics;

namespace QueryCompiler.Benchmarks;

/// <summary>Time and memory to load a file in a new process.</summary>
internal static class LoadCost
{
    public static void Run(string[] arguments)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        using var store = new QuadStore();
        double milliseconds = Timing.Milliseconds(() => store.Load(arguments[0]));
        using var process = Process.GetCurrentProcess();
        double peak = process.PeakWorkingSet64, held = GC.GetTotalMemory(forceFullCollection: true) - before;
        StoreInfo info = store.GetInfo();

        Console.WriteLine($"{info.Quads:N0} quads in {milliseconds:N0} ms; the process peaked at {peak / 1e6:N0} MB");
        Console.WriteLine($"{held / info.Quads:F1} bytes per quad on the heap: "
            + $"{(double)info.IndexBytes / info.Quads:F1} in indexes, {(double)info.DictionaryBytes / info.Quads:F1} in the dictionary");
    }
}
