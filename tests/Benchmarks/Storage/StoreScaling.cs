namespace QueryCompiler.Benchmarks;

/// <summary>Opening, a lookup and small commits, in a small and a large store.</summary>
internal static class StoreScaling
{
    private const int Commits = 2000;

    public static void Run(string[] arguments)
    {
        using ScratchFolder small = new(), large = new();
        Quad[] smallSample = Fill(small, arguments[0]), largeSample = Fill(large, arguments[1]);
        var random = new Random(1);
        Report("open and look up (median)", Timing.Medians(2000, () => Lookup(small, smallSample), () => Lookup(large, largeSample)));

        using QuadStore smallStore = QuadStore.Open(small.Path), largeStore = QuadStore.Open(large.Path);
        var times = new List<(double Small, double Large)>();
        for (int i = 0; i < Commits; i++)
            times.Add((Commit(smallStore, smallSample, i), Commit(largeStore, largeSample, i)));
        Report("commit ten quads (median)", [Timing.Median(times.Select(t => t.Small)), Timing.Median(times.Select(t => t.Large))]);
        Report("commit ten quads (mean)", [times.Average(t => t.Small), times.Average(t => t.Large)]);

        void Lookup(ScratchFolder folder, Quad[] sample)
        {
            using var store = QuadStore.Open(folder.Path);
            Quad quad = sample[random.Next(sample.Length)];
            _ = store.Match(quad.Subject, quad.Predicate).First();
        }

        double Commit(QuadStore store, Quad[] sample, int number)
        {
            Quad[] quads = [.. random.GetItems(sample, 10).Select(quad => quad with { Subject = new Iri($"urn:new:{number}") })];
            return Timing.Milliseconds(() => store.AddRange(quads));
        }
    }

    /// <summary>Loads a store, and returns quads from all over it.</summary>
    private static Quad[] Fill(ScratchFolder folder, string data)
    {
        using var store = QuadStore.Open(folder.Path);
        Console.WriteLine($"{data}: {store.Load(data):N0} quads");
        long step = Math.Max(1, store.Count / 5000);
        return [.. store.Match().Where((_, index) => index % step == 0)];
    }

    private static void Report(string what, double[] times) =>
        Console.WriteLine($"{what,-26} {times[0],7:F3} ms small {times[1],7:F3} ms large {times[1] / times[0],5:F2} times");
}
