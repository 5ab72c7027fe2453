using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>Puts slots in the place of an expression's variables, and plans the patterns of its EXISTS.</summary>
internal static class ExpressionPlanner
{
    public static LiteralNode True { get; } = new("true", Vocabulary.Boolean);

    private static LiteralNode False { get; } = new("false", Vocabulary.Boolean);

    public static void Require(this Pipeline pipeline, Expression condition, Estimate estimate)
    {
        Expression resolved = pipeline.Resolve(condition);
        if (resolved != True)
            pipeline.Add(new Test(resolved), estimate);
    }

    /// <summary>Computes an expression into a slot named after <paramref name="variable"/>. A variable or constant needs no step.</summary>
    public static Binding Evaluate(this Pipeline pipeline, Expression expression, Variable variable)
    {
        if (expression is Variable source)
            return pipeline[source] ?? new Binding(Slots.Unbound, isCertain: false, domain: 1);
        if (expression.IsConstant())
            return Binding.Constant((Node)expression);
        Expression resolved = pipeline.Resolve(expression);
        Variable slot = pipeline.Slots.New(variable, isCertain: false);
        pipeline.Add(new Bind(slot, resolved), new Estimate(1, Cost.Of(expression).Work));
        return new Binding(slot, isCertain: false, pipeline.Rows);
    }

    /// <summary>The expression as a sink can evaluate it: one with nested steps or side effects is computed by a step first.</summary>
    public static Expression ResolveForSink(this Pipeline pipeline, Expression expression) =>
        expression.HasExists() || expression.IsVolatile()
            ? pipeline.Evaluate(expression, Variable.Hidden("value")).Value
            : pipeline.Resolve(expression);

    public static Expression Resolve(this Pipeline pipeline, Expression expression)
    {
        switch (expression)
        {
            case Variable variable:
                return pipeline[variable]?.Value ?? Slots.Unbound;
            case Call { Function: Builtin.Bound, Arguments: [Variable variable] }:
                return IsBound(pipeline[variable]);
            case TripleNode triple when !triple.IsConstant():
                return new Call(Builtin.Triple, triple.Operands().Map(pipeline.Resolve));
            case Exists exists:
                Pipeline inner = pipeline.Fork();
                inner.Injecting(pipeline.VariablesOf(exists), () => BlockPlanner.Plan(inner, exists.Pattern));
                return new Exists(new PlannedPattern(inner.Steps));
            default:
                return expression.MapOperands(pipeline.Resolve);
        }
    }

    /// <summary>A resolved expression that tells whether a binding is bound.</summary>
    public static Expression IsBound(Binding? binding) =>
        binding is null ? False : binding.IsCertain ? True : new Call(Builtin.Bound, [binding.Value]);
}
