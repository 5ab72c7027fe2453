using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>The size and cost of a pattern when it is evaluated on its own. They are found by planning it.</summary>
internal sealed class Profile
{
    private readonly Pipeline trial;

    private Profile(Pipeline trial) => this.trial = trial;

    public double Rows => trial.Rows;

    public double Work => trial.Work;

    public static Profile Of(Pipeline pipeline, Pattern pattern)
    {
        if (pipeline.Context.Profiles.TryGetValue(pattern, out Profile? known))
            return known;
        var trial = new Pipeline(pipeline.Context, new Slots()) { Graph = pipeline.Graph };
        foreach (Variable parameter in pipeline.Context.Parameters.Keys)
            trial.Slots.New(parameter);
        if (pipeline.Graph is Variable graph)
            trial[graph] = new Binding(trial.Slots.New(graph), isCertain: true, pipeline.Context.Statistics.Graphs);
        PatternPlanner.Plan(trial, pattern);
        return pipeline.Context.Profiles[pattern] = new Profile(trial);
    }

    public double DomainOf(Variable variable) => Math.Max(trial[variable]?.Domain ?? 1, 1);
}
