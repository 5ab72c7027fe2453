using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>A nested pipeline, and the variables that it may have bound.</summary>
internal sealed record PlannedArm(Pipeline Pipeline, VariableSet Variables);

/// <summary>Plans the steps whose rows come from several places, and gives each variable one slot after them.</summary>
internal static class ArmPlanner
{
    public static void Branch(Pipeline pipeline, IReadOnlyList<PlannedArm> arms)
    {
        (List<Arm> merged, List<Assignment> defaults) = Merge(pipeline, arms, canMiss: false);
        pipeline.Add(new Branch(merged, defaults), arms.Sum(arm => arm.Pipeline.Rows), arms.Sum(arm => arm.Pipeline.Work));
    }

    public static void Optional(Pipeline pipeline, PlannedArm arm)
    {
        (List<Arm> merged, List<Assignment> defaults) = Merge(pipeline, [arm], canMiss: true);
        pipeline.Add(new Optional(merged[0], defaults), Math.Max(pipeline.Rows, arm.Pipeline.Rows), arm.Pipeline.Work);
    }

    /// <summary>
    /// Plans a step that needs to know whether its variables are bound. For one that may or may not be, the step is planned
    /// twice, to look the value up and to bind it, and each row takes the arm that fits.
    /// </summary>
    public static void SplitOnBound(Pipeline pipeline, IEnumerable<Node?> keys, VariableSet variables, Action<Pipeline> plan)
    {
        if (keys.OfType<Variable>().FirstOrDefault(key => pipeline[key] is { IsCertain: false }) is not { } variable)
        {
            plan(pipeline);
            return;
        }

        Binding binding = pipeline[variable]!;
        Expression isBound = ExpressionPlanner.IsBound(binding);
        Pipeline bound = pipeline.Fork(), free = pipeline.Fork();
        bound.Add(new Test(isBound), new Estimate(1, 1));
        bound[variable] = new Binding(binding.Value, isCertain: true, binding.Domain);
        SplitOnBound(bound, keys, variables, plan);

        // A query that relies on this arm for many rows is slow under any plan, so the estimate assumes that it does not.
        free.Add(new Test(new Call(Builtin.Not, [isBound])), new Estimate(1e-6, 1));
        free[variable] = null;
        SplitOnBound(free, keys, variables, plan);
        Branch(pipeline, [new(bound, variables), new(free, variables)]);
    }

    private static (List<Arm> Arms, List<Assignment> Defaults) Merge(Pipeline pipeline, IReadOnlyList<PlannedArm> arms, bool canMiss)
    {
        List<Variable> changed = [];
        Dictionary<Variable, List<(int Arm, Binding Binding)>> sources = [];
        for (int i = 0; i < arms.Count; i++)
        {
            foreach (Variable variable in arms[i].Variables)
            {
                Binding? outer = pipeline[variable];
                if (arms[i].Pipeline[variable] is not { } binding || binding == outer || outer is { IsCertain: true })
                    continue;
                if (!sources.TryGetValue(variable, out List<(int Arm, Binding Binding)>? from))
                {
                    sources[variable] = from = [];
                    changed.Add(variable);
                }

                from.Add((i, binding));
            }
        }

        List<Assignment>[] results = [.. arms.Select(_ => new List<Assignment>())];
        List<Assignment> defaults = [];
        foreach (Variable variable in changed)
        {
            List<(int Arm, Binding Binding)> from = sources[variable];
            bool isCertain = !canMiss && from.Count == arms.Count && from.All(source => source.Binding.IsCertain);
            Variable slot = pipeline.Slots.New(variable, isCertain);
            foreach ((int arm, Binding binding) in from)
                results[arm].Add(new(slot, binding.Value));
            defaults.Add(new(slot, pipeline[variable]?.Value));
            pipeline[variable] = new Binding(slot, isCertain, from.Max(source => source.Binding.Domain));
        }

        return ([.. arms.Select((arm, i) => new Arm(arm.Pipeline.Steps, results[i]))], defaults);
    }
}
