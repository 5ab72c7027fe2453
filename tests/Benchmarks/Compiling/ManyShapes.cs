namespace QueryCompiler.Benchmarks;

/// <summary>Memory and loaded assemblies while one engine compiles 5,000 different shapes.</summary>
internal static class ManyShapes
{
    private static readonly string[] Operators = ["+", "-", "*", "/"];

    public static void Run(string[] arguments)
    {
        using var store = new QuadStore();
        store.Add(new Quad(new Iri("urn:s"), new Iri("urn:p"), 1));
        using var engine = new SparqlEngine();
        Console.WriteLine($"{"shapes",8}{"assemblies",12}{"heap MB",10}{"process MB",12}");
        for (int shape = 1; shape <= 5000; shape++)
        {
            // The digits of the number, in base four, choose the operators.
            string sum = string.Concat(Enumerable.Range(0, 7).Select(digit => $" {Operators[shape >> 2 * digit & 3]} ?o"));
            Timing.Consume(engine.Compile($"SELECT (?o{sum} AS ?n) {{ ?s <urn:p> ?o }}").Execute(store));
            if (shape % 500 != 0)
                continue;
            double heap = GC.GetTotalMemory(forceFullCollection: true) / 1e6;
            Console.WriteLine(
                $"{shape,8}{AppDomain.CurrentDomain.GetAssemblies().Length,12}{heap,10:0}{Environment.WorkingSet / 1e6,12:0}");
        }
    }
}
