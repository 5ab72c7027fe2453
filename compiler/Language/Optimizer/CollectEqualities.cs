using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Optimizer;

/// <summary>
/// Turns <c>?x = a || ?x = b</c> into <c>?x IN (a, b)</c>, and <c>?x != a &amp;&amp; ?x != b</c> into NOT IN, which section 17.4.1.9
/// defines as just that. The constants then are data and not code.
/// </summary>
internal sealed class CollectEqualities : Pass
{
    protected override Expression Rewrite(Expression expression) => expression switch
    {
        Or or => Simplest(Collect(or.Operands, Builtin.Equal, test => test), operands => new Or(operands)),
        And and => Simplest(Collect(and.Operands, Builtin.NotEqual, test => new Call(Builtin.Not, [test])), operands => new And(operands)),
        _ => expression,
    };

    private static Expression Simplest(List<Expression> operands, Func<List<Expression>, Expression> combine) =>
        operands.Count == 1 ? operands[0] : combine(operands);

    private static List<Expression> Collect(IReadOnlyList<Expression> operands, Builtin comparison, Func<In, Expression> wrap)
    {
        List<Expression> result = [];
        Dictionary<Variable, (int Position, List<Expression> Constants)> byVariable = [];
        foreach (Expression operand in operands)
        {
            if (Comparisons.WithConstant(operand) is not var (function, variable, constant) || function != comparison)
            {
                result.Add(operand);
            }
            else if (byVariable.TryGetValue(variable, out var earlier))
            {
                earlier.Constants.Add(constant);
                result[earlier.Position] = wrap(new In(variable, earlier.Constants));
            }
            else
            {
                byVariable[variable] = (result.Count, [constant]);
                result.Add(operand);
            }
        }

        return result;
    }
}
