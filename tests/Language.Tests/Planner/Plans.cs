using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Optimizer;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Tests.Planner;

/// <summary>
/// Plans queries over made-up counts: a predicate has 100,000 triples, unless its name says <c>rare</c> or <c>single</c>.
/// </summary>
internal sealed class Plans : IStatistics
{
    public double Predicates => 20;

    public double Graphs => 10;

    public double TripleTerms => 1000;

    public static QueryPlan Of(string query, params QueryParameter[] parameters) =>
        QueryPlanner.Plan(QueryOptimizer.Optimize(Texts.ParseQuery(query)), new Plans(), parameters);

    public static string[] Lines(string query) => [.. new PlanPrinter(Of(query)).Lines().Select(line => line.Text)];

    public TripleCounts Counts(Node graph, IriNode predicate) => predicate?.Value.Split('/')[^1] switch
    {
        "rare" => new(10, 10, 10, 10, 10),
        "single" => new(25_000, 25_000, 25_000, 25_000, 25_000),
        null => new(1e6, 1e5, 1e5, 1e7, 1e7),
        _ => new(100_000, 25_000, 25_000, 400_000, 400_000),
    };

    public double? Matches(Node graph, Node subject, IriNode predicate, Node @object) =>
        @object is IriNode { Value: "http://example.org/common" } ? 20_000 : 4;

    public double? Between(Node graph, IriNode predicate, Node lowest, Node highest) => 100;
}
