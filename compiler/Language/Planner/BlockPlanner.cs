using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>
/// Plans a join with its filters: the operands in the cheapest order found, and each condition as early as it can be decided.
/// </summary>
internal static class BlockPlanner
{
    /// <summary>
    /// Joins with a pattern. The <paramref name="condition"/> of an OPTIONAL, unlike a filter, also sees the rows so far.
    /// </summary>
    public static void Plan(Pipeline pipeline, Pattern pattern, Expression? condition = null)
    {
        if (pattern is not Filter filter)
        {
            Plan(pipeline, new Block(pipeline, pattern, condition.Conjuncts()));
            return;
        }

        VariableSet unsafeToPass = pipeline.VariablesOf(filter.Condition) - pipeline.VariablesOf(filter.Input).Certain;
        if (!unsafeToPass.Any(variable => pipeline[variable] != pipeline.Injected(variable)))
        {
            Plan(pipeline, new Block(pipeline, filter.Input, [.. filter.Condition.Conjuncts(), .. condition.Conjuncts()]));
            return;
        }

        pipeline.Shielded(unsafeToPass, () => Plan(pipeline, new Block(pipeline, filter.Input, filter.Condition.Conjuncts())));
        if (condition is not null)
            pipeline.Require(condition, Cost.Of(condition));
    }

    private static void Plan(Pipeline pipeline, Block block)
    {
        (List<Atom> order, Variable? lead) = JoinOrder.Choose(pipeline, block);
        var toCome = new VariableSet[order.Count + 1];
        for (int i = order.Count - 1; i >= 0; i--)
            toCome[i] = toCome[i + 1] | order[i].Variables;

        List<Condition> waiting = [.. block.Conditions.OrderBy(condition => condition.Estimate.Work)];
        for (int i = 0; i < order.Count; i++)
        {
            foreach (Condition condition in waiting.Where(condition => CanDecide(pipeline, condition, toCome[i])).ToList())
            {
                waiting.Remove(condition);
                Require(pipeline, condition);
            }

            order[i].Plan(pipeline, i == 0 ? lead : null);
        }

        foreach (Condition condition in waiting)
        {
            if (condition.Expression.HasExists() || condition.Expression.IsVolatile())
                pipeline.BindGraph();
            Require(pipeline, condition);
        }
    }

    private static void Require(Pipeline pipeline, Condition condition) => pipeline.Require(condition.Expression, condition.Estimate);

    private static bool CanDecide(Pipeline pipeline, Condition condition, VariableSet toCome) =>
        (condition.Variables & (toCome | pipeline.VariablesOf(pipeline.Graph))).All(variable => pipeline[variable] is { IsCertain: true })
        && !condition.Expression.IsVolatile();
}
