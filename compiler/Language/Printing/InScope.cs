using QueryCompiler.Language.Algebra;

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
            Join join => join.Operands,
            Union union => union.Branches,
            LeftJoin join => [join.Left, join.Right],
            Lateral lateral => [lateral.Left, lateral.Right],
            Minus minus => [minus.Left],
            Filter filter => [filter.Input],
            Extend extend => [extend.Input],
            Graph graph => [graph.Input],
            Service service => [service.Input],
            OrderBy order => [order.Input],
            Distinct distinct => [distinct.Input],
            Slice slice => [slice.Input],
            _ => [],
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
            Group group => [.. group.Keys, .. group.Aggregates.Select(aggregate => aggregate.Result)],
            Project project => project.Variables,
            _ => [],
        });
    }
}
