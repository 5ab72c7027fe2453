using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Planner;

/// <summary>A variable that the caller binds. An optional one may be left unbound.</summary>
internal sealed record QueryParameter(string Name, bool IsOptional = false);

/// <summary>Turns an optimised query into a plan.</summary>
internal static class QueryPlanner
{
    /// <param name="query">The optimised query.</param>
    /// <param name="statistics">What is known of the data.</param>
    /// <param name="parameters">The variables that the caller binds to single terms.</param>
    /// <param name="deletions">For an update planned as a CONSTRUCT: how many quads at the start of the template are to be removed.</param>
    /// <param name="cancellationToken">Stops the planning of a very large query.</param>
    public static QueryPlan Plan(
        Query query,
        IStatistics statistics,
        IReadOnlyList<QueryParameter> parameters,
        int deletions = 0,
        CancellationToken cancellationToken = default) =>
        DeepStack.Run(query.Depth, () => Plan(query, new PlanContext(query, statistics, cancellationToken), parameters, deletions));

    private static QueryPlan Plan(Query query, PlanContext context, IReadOnlyList<QueryParameter> parameters, int deletions)
    {
        var slots = new Slots();
        List<Variable> parameterSlots = [];
        foreach (QueryParameter parameter in parameters)
        {
            Variable slot = slots.New(new Variable(parameter.Name), !parameter.IsOptional);
            context.Parameters[slot] = new Binding(slot, !parameter.IsOptional, domain: 1);
            parameterSlots.Add(slot);
        }

        var pipeline = new Pipeline(context, slots);
        Sink sink = query switch
        {
            SelectQuery select => PlanRows(pipeline, select.Pattern, select.Variables),
            JsonQuery json => PlanRows(pipeline, json.Pattern, [.. json.Members.Select(member => member.Value)]),
            AskQuery => PlanAsk(pipeline, query.Pattern),
            DescribeQuery describe => PlanDescribe(pipeline, describe),
            ConstructQuery construct => PlanConstruct(pipeline, construct, deletions),
            _ => throw new InvalidOperationException($"No plan for {query.GetType().Name}."),
        };
        List<Stage> stages = Trimmer.Trim(new Stage(pipeline.Steps, sink));
        int steps = 0;
        foreach (Stage stage in stages)
            stage.Steps.Walk(_ => steps++);
        return new(query, stages, parameterSlots, slots.MaybeUnbound, context.NeedsOrder, steps);
    }

    /// <summary>Without ORDER BY the result streams: DISTINCT, OFFSET and LIMIT are applied as rows leave.</summary>
    private static CollectRows PlanRows(Pipeline pipeline, Pattern pattern, IReadOnlyList<Node> columns)
    {
        var modifiers = Modifiers.Of(pattern);
        if (modifiers.Order is not null || (modifiers.Distinct && !columns.SequenceEqual(modifiers.Project?.Variables ?? [])))
        {
            ModifierPlanner.Plan(pipeline, modifiers, isOutermost: true);
            return new CollectRows([.. Columns(pipeline, columns)]);
        }

        PatternPlanner.Plan(pipeline, modifiers.Project ?? modifiers.Input);
        pipeline.Context.NeedsOrder |= modifiers.Slice is not null;
        return modifiers.Collect(Columns(pipeline, columns));
    }

    private static CollectRows PlanAsk(Pipeline pipeline, Pattern pattern)
    {
        PatternPlanner.Plan(pipeline, pattern);
        return new CollectRows([], Limit: 1);
    }

    /// <summary>
    /// The rows hold the resources to describe. Those that the query names are described even if the pattern has no solution.
    /// </summary>
    private static CollectRows PlanDescribe(Pipeline pipeline, DescribeQuery query)
    {
        // Each column has a variable of its own, so that a parameter, which is bound in every arm, counts only through a solution.
        List<Variable> columns = [pipeline.Context.NewVariable("resource")];
        Pattern found = query.Pattern;
        foreach (Variable variable in query.Resources.OfType<Variable>())
        {
            columns.Add(pipeline.Context.NewVariable("resource"));
            found = new Extend(found, columns[columns.Count - 1], variable);
        }

        Pattern named = new Values([columns[0]], [.. query.Resources.Where(node => node is not Variable).Select(iri => new[] { iri })]);
        PatternPlanner.Plan(pipeline, columns.Count == 1 ? named : new Union([found, named]));
        return new CollectRows([.. Columns(pipeline, columns)], Distinct: true);
    }

    private static BuildQuads PlanConstruct(Pipeline pipeline, ConstructQuery query, int deletions)
    {
        if (Modifiers.Of(query.Pattern) is { Order: not null } modifiers)
            ModifierPlanner.Plan(pipeline, modifiers, isOutermost: true);
        else
            PatternPlanner.Plan(pipeline, query.Pattern);

        Dictionary<Node, Node> made = [];
        return new([.. query.Template.Select(MakeQuad)], deletions);

        QuadTemplate MakeQuad(QuadTemplate quad) =>
            new(Make(quad.Subject), Make(quad.Predicate), Make(quad.Object), quad.Graph is null ? null : Make(quad.Graph));

        Node Make(Node node)
        {
            if (node is Variable || node.IsConstant())
                return pipeline.ValueOf(node) ?? Slots.Unbound;
            if (made.TryGetValue(node, out Node? known))
                return known;
            Expression value = node is TripleNode triple
                ? new Call(Builtin.Triple, [Make(triple.Subject), Make(triple.Predicate), Make(triple.Object)])
                : new Call(Builtin.BNode, []);
            Variable slot = pipeline.Slots.New(Variable.Hidden(node is TripleNode ? "triple" : "blank"), isCertain: node is not TripleNode);
            pipeline.Add(new Bind(slot, value), new Estimate(1, Cost.TableRow));
            return made[node] = slot;
        }
    }

    private static IEnumerable<Node> Columns(Pipeline pipeline, IEnumerable<Node> nodes) =>
        nodes.Select(node => pipeline.ValueOf(node) ?? Slots.Unbound);
}
