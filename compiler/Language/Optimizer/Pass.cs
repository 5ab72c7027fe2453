using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Optimizer;

/// <summary>
/// A rewrite that keeps a pattern's solutions. It is applied from the leaves up, inside EXISTS too. One instance serves one query.
/// </summary>
internal abstract class Pass
{
    private readonly Func<Pattern, Pattern> applyToPattern;
    private readonly Func<Expression, Expression> applyToExpression;

    protected Pass() => (applyToPattern, applyToExpression) = (Apply, Apply);

    public Pattern Apply(Pattern pattern) => Rewrite(pattern.MapParts(applyToPattern, applyToExpression));

    /// <summary>Rewrites one pattern whose parts are done.</summary>
    protected virtual Pattern Rewrite(Pattern pattern) => pattern;

    /// <summary>Rewrites one expression whose operands are done.</summary>
    protected virtual Expression Rewrite(Expression expression) => expression;

    private Expression Apply(Expression expression) =>
        Rewrite(expression is Exists exists ? new Exists(Apply(exists.Pattern)) : expression.MapOperands(applyToExpression));
}
