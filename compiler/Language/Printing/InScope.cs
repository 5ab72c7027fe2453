using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Printing;

/// <summary>The variables that <c>SELECT *</c> would see in the text of a pattern, where hidden ones have names too.</summary>
internal static class InScope
{
    public static IReadOnlyList<Variable> Of(Pattern pattern)
    {
        var found = new List<Node>();
        Collect(pattern, found);
        return [.. found.SelectMany(Variables).Distinct()];
    }

    private static IEnumerable<Variable> Variables(Node node) => node switch
    {
        Variable variable => [variable],
        TripleNode triple => [.. Variables(triple.Subject), .. Variables(triple.Predicate), .. Variables(triple.Object)],
        _ => [],
    };

    private static void Collect(Pattern pattern, List<Node> found)
    {
        IEnumerable<Pattern> inputs = pattern switch
        {
            Project or Group => [],
            Minus minus => [minus.Left],
            _ => pattern.Inputs(),
        };
        foreach (var input in inputs)
            Collect(input, found);

        found.AddRange(pattern switch
        {
            Bgp bgp => bgp.Triples.SelectMany(triple => new[] { triple.Subject, triple.Predicate, triple.Object }),
            PathPattern path => [path.Subject, path.Object],
            Extend extend => [extend.Variable],
            Graph graph => [graph.Name],
            Service service => [service.Endpoint],
            Values values => values.Variables,
            ParameterValues values => [values.Variable],
            Group group => [.. group.Keys, .. group.Aggregates.Select(aggregate => aggregate.Result)],
            Project project => project.Variables,
            _ => [],
        });
    }
}
