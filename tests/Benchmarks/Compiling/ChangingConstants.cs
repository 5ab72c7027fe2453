using System.Diagnostics.Metrics;
using VDS.RDF.Parsing;
using VDS.RDF.Query;
using VDS.RDF.Query.Datasets;

namespace QueryCompiler.Benchmarks;

/// <summary>10,000 texts that differ only in their constants, in a process that has compiled nothing, and on dotNetRDF.</summary>
internal static class ChangingConstants
{
    public static void Run(string[] arguments)
    {
        string[] texts = [.. Enumerable.Range(0, 10_000).Select(i => $$"""
            PREFIX : <http://example.org/>
            SELECT ?title ?year ?name WHERE {
              <http://example.org/paper/{{i * 5}}> :title ?title ; :year ?year ; :creator ?person .
              ?person :name ?name .
              FILTER (?year > {{1970 + i % 20}})
            }
            """)];

        int compilations = 0, rows = 0, peerRows = 0;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "querycompiler.compilation.duration")
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<double>((_, _, _, _) => compilations++);
        listener.Start();

        using QuadStore store = Timing.Load(arguments[0]);
        using var engine = new SparqlEngine();
        double first = Timing.Milliseconds(() => rows = engine.Compile(texts[0]).Select(store).Count());
        double ours = first + Timing.Milliseconds(() => rows += texts.Skip(1).Sum(text => engine.Compile(text).Select(store).Count()));

        using var graph = new VDS.RDF.Graph();
        new NTriplesParser().Load(graph, arguments[0]);
        var processor = new LeviathanQueryProcessor(new InMemoryDataset(graph));
        var parser = new SparqlQueryParser();
        double peer = Timing.Milliseconds(() =>
            peerRows = texts.Sum(text => ((SparqlResultSet)processor.ProcessQuery(parser.ParseFromString(text))).Count));

        Console.WriteLine(
            $"QueryCompiler {ours:0} ms, of which {first:0} ms for the first text; {rows} rows; compilations: {compilations}");
        Console.WriteLine($"dotNetRDF     {peer:0} ms; {peerRows} rows; {peer / ours:0.00} times as long");
    }
}
