namespace QueryCompiler.Benchmarks;

/// <summary>Each query on one thread and on two.</summary>
internal static class ThreadScaling
{
    public static void Run(string[] arguments)
    {
        using QuadStore store = Timing.Load(arguments[0]);
        using var engine = new SparqlEngine();
        Console.WriteLine($"{"median ms",-24}{"1 thread",12}{"2 threads",12}{"gain",8}");
        foreach (string file in arguments[1..])
        {
            CompiledQuery query = engine.Compile(File.ReadAllText(file));
            Action On(int threads) => () => Timing.Consume(query.Execute(store, options: new() { MaxParallelism = threads }));
            Timing.Medians(300, On(2));
            double[] ms = Timing.Medians(700, On(1), On(2));
            Console.WriteLine($"{Path.GetFileNameWithoutExtension(file),-24}{ms[0],12:0.000}{ms[1],12:0.000}{ms[0] / ms[1],8:0.00}");
        }
    }
}
