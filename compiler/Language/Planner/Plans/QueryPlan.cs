using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>How a query is to run. It is plain data: the emitter adds no meaning to it.</summary>
/// <param name="Query">The optimised query.</param>
/// <param name="Stages">The stages that run once, each after those that it reads. The last one's rows are the result.</param>
/// <param name="Parameters">The slots that the caller fills, named as the parameters are.</param>
/// <param name="MaybeUnbound">The slots that can be unbound.</param>
/// <param name="NeedsOrder">Whether the result depends on the order of rows within a stage, which several threads would not keep.</param>
/// <param name="StepCount">The number of steps, nested ones included.</param>
internal sealed record QueryPlan(
    Query Query,
    IReadOnlyList<Stage> Stages,
    IReadOnlyList<Variable> Parameters,
    ISet<Variable> MaybeUnbound,
    bool NeedsOrder,
    int StepCount);
