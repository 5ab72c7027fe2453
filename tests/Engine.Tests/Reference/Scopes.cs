using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>The variables that are in scope, section 18.2.1.</summary>
internal static class Scopes
{
    public static IEnumerable<Variable> Of(Pattern pattern) => pattern switch
    {
        Bgp bgp => bgp.Triples.SelectMany(triple => Of(new TripleNode(triple.Subject, triple.Predicate, triple.Object))),
        PathPattern path => Of(path.Subject).Concat(Of(path.Object)),
        Join join => join.Operands.SelectMany(Of),
        Union union => union.Branches.SelectMany(Of),
        LeftJoin optional => Of(optional.Left).Concat(Of(optional.Right)),
        Lateral lateral => Of(lateral.Left).Concat(Of(lateral.Right)),
        Minus minus => Of(minus.Left),
        Filter filter => Of(filter.Input),
        Extend extend => Of(extend.Input).Append(extend.Variable),
        Graph graph => Of(graph.Name).Concat(Of(graph.Input)),
        Values values => values.Variables,
        Group group => group.Keys.Concat(group.Aggregates.Select(aggregate => aggregate.Result)),
        OrderBy order => Of(order.Input),
        Project project => project.Variables,
        Distinct distinct => Of(distinct.Input),
        Slice slice => Of(slice.Input),
        _ => throw new NoVerdictException($"no {pattern.GetType().Name}"),
    };

    private static IEnumerable<Variable> Of(Node node) => node switch
    {
        Variable variable => [variable],
        TripleNode triple => [.. Of(triple.Subject), .. Of(triple.Predicate), .. Of(triple.Object)],
        _ => [],
    };
}
