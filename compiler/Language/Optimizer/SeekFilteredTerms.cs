using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Optimizer;

/// <summary>
/// Turns <c>FILTER (?x = term)</c> and <c>FILTER (?x IN (terms))</c> into a join with VALUES, so that the index finds the terms.
/// That holds for IRIs and simple strings, which equal only themselves, and for any term under <c>sameTerm</c>.
/// </summary>
internal sealed class SeekFilteredTerms(Scoping scoping) : Pass
{
    protected override Pattern Rewrite(Pattern pattern)
    {
        if (pattern is not Filter filter)
            return pattern;
        List<Pattern> tables = [];
        List<Expression> rest = [];
        foreach (Expression condition in filter.Condition.Conjuncts())
        {
            if (AllowedTerms(condition) is var (variable, terms) && scoping.Of(filter.Input).Matched.Contains(variable))
                tables.Add(new Values([variable], [.. terms.Distinct().Select(term => new[] { term })]));
            else
                rest.Add(condition);
        }

        return tables.Count == 0 ? filter : Patterns.Filter(Patterns.Join([.. tables, filter.Input]), rest);
    }

    private static (Variable Variable, IEnumerable<Node> Terms)? AllowedTerms(Expression condition)
    {
        if (condition is In { Operand: Variable operand } @in && @in.Candidates.All(EqualsOnlyItself))
            return (operand, @in.Candidates.Cast<Node>());
        return Comparisons.WithConstant(condition) is var (function, variable, constant)
            && (function == Builtin.SameTerm || (function == Builtin.Equal && EqualsOnlyItself(constant)))
            ? (variable, [constant])
            : null;
    }

    private static bool EqualsOnlyItself(Expression term) => term is IriNode or LiteralNode { Datatype: Vocabulary.String };
}
