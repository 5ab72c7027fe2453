namespace QueryCompiler.Benchmarks;

/// <summary>What a query of a new shape costs in a warm process: its first run on a new engine, less a later run.</summary>
internal static class NewShapes
{
    private const int WarmingRounds = 3;

    public static void Run(string[] arguments)
    {
        using QuadStore store = Timing.Load(arguments[0]);
        string[] texts = [.. arguments[1..].Select(File.ReadAllText)];
        for (int round = 0; round <= WarmingRounds; round++)
        {
            double[] costs = [.. texts.Select(text =>
            {
                using var engine = new SparqlEngine();
                double first = Timing.Milliseconds(() => Timing.Consume(engine.Compile(text).Execute(store)));
                return first - Timing.Milliseconds(() => Timing.Consume(engine.Compile(text).Execute(store)));
            })];
            Console.WriteLine($"round {round + 1}: median {Timing.Median(costs):0.0} ms, most {costs.Max():0.0} ms");
        }
    }
}
