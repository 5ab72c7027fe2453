using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Generators.Planning;

/// <summary>Plans a query for several kinds of data, since the build cannot know which it will meet.</summary>
internal static class PlanCandidates
{
    // Each plan is a class to compile and to ship. More would seldom hold a much better one.
    private const int MaxPlans = 4;

    // Each attempt costs a search for a join order, whether or not it finds a new plan.
    private const int MaxAttempts = 10;

    // A query with more steps than this gets one plan, or its code would slow the build down.
    private const int MaxSteps = 100;

    /// <summary>The distinct plans. The first is the one for ordinary data.</summary>
    public static List<QueryPlan> Plan(Func<IStatistics, QueryPlan> plan)
    {
        var ordinary = new SupposedStatistics();
        List<QueryPlan> plans = [plan(ordinary)];
        if (plans[0].StepCount > MaxSteps)
            return plans;

        HashSet<string> seen = [Outline(plans[0])];
        foreach (SupposedStatistics supposed in Suppositions(ordinary.Asked).Take(MaxAttempts))
        {
            QueryPlan candidate = plan(supposed);
            if (seen.Add(Outline(candidate)))
                plans.Add(candidate);
            if (plans.Count == MaxPlans)
                break;
        }

        return plans;
    }

    /// <summary>The likeliest come first: a constant or a range is far more often selective than a whole predicate is small.</summary>
    private static IEnumerable<SupposedStatistics> Suppositions(List<AskedPattern> asked)
    {
        ILookup<bool, AskedPattern> patterns = asked.Distinct().ToLookup(pattern => pattern.IsNarrowed);
        HashSet<IriNode> narrowed = [.. patterns[true].Select(pattern => pattern.Predicate)];
        foreach (AskedPattern pattern in patterns[true])
            yield return new() { Favoured = pattern };
        yield return new() { IsDense = true };
        foreach (AskedPattern pattern in patterns[false].OrderBy(pattern => narrowed.Contains(pattern.Predicate)))
            yield return new() { Favoured = pattern };
    }

    private static string Outline(QueryPlan plan) => string.Join("\n", new PlanPrinter(plan).Lines().Select(line => line.Text));
}
