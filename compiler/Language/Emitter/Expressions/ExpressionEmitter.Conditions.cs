using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Emitter.Expressions;

// The operators that give a truth: connectives, comparisons and IN.
internal sealed partial class ExpressionEmitter
{
    /// <summary>From this many constants on, one look-up in a set beats comparing with each.</summary>
    private const int SmallestSet = 4;

    /// <summary>Whether <c>=</c> with this constant is sameTerm, errors included.</summary>
    private static bool EqualsOnlyItself(Expression expression) => expression is IriNode or LiteralNode { Language: not null };

    private static bool IsConstant(Expression expression) => expression is Node and not Variable;

    /// <summary>The operands of <c>||</c>, with many tests of one variable against constants made one IN.</summary>
    private static IReadOnlyList<Expression> WithSets(IReadOnlyList<Expression> operands)
    {
        ILookup<Variable?, Expression> byVariable = operands.ToLookup(operand =>
            operand is Call { Function: Builtin.Equal, Arguments: [Variable variable, Node and not Variable] } ? variable : null);
        return
        [
            .. byVariable.SelectMany(tests => tests.Key is Variable variable && tests.Count() >= SmallestSet
                ? [new In(variable, [.. tests.Select(test => ((Call)test).Arguments[1])])]
                : tests.AsEnumerable()),
        ];
    }

    /// <summary>
    /// A <c>bool</c> that tells whether the effective boolean value is the one wanted. An error is neither, so that
    /// a condition needs no third value, and stops at the first operand that rules it out.
    /// </summary>
    private string Test(Expression expression, bool wanted)
    {
        if (expression is And or Or or Call { Function: Builtin.Not } && IsFull(expression))
            return InMethod("bool", "Test", inner => inner.Test(expression, wanted));
        string not = wanted ? "" : "!";
        switch (expression)
        {
            case And or Or:
                return Connective(expression, "", operand => Test(operand, wanted), negated: !wanted);
            case Call { Function: Builtin.Not } call:
                return Test(call.Arguments[0], !wanted);
            case Call { Function: Builtin.NotEqual } call:
                return Test(call with { Function = Builtin.Equal }, !wanted);
            case Exists exists:
                return $"{not}({scope.Exists(exists)})";
            case Call { Function: Builtin.Bound, Arguments: [Expression operand] }:
                return $"{not}{Emit(operand, ValueKind.TermId)}.IsBound";
            case Call { Function: Builtin.Equal or Builtin.SameTerm } call when IdentityTest(call, wanted) is string test:
                return test;
            default:
                string truth = Emit(expression, ValueKind.Truth);
                return (truth[0] == '!' ? $"({truth})" : truth) + (wanted ? ".IsTrue" : ".IsFalse");
        }
    }

    /// <summary>A plain comparison of ids, where that decides the test.</summary>
    private string? IdentityTest(Call call, bool wanted)
    {
        (Expression left, Expression right) = (call.Arguments[0], call.Arguments[1]);
        if (left is not Node || right is not Node)
            return null;

        // Only itself is equal to a string, but whether another literal is unequal depends on its datatype being known.
        bool byIdentity = call.Function == Builtin.SameTerm
            || call.Arguments.Any(operand => EqualsOnlyItself(operand) || (wanted && ValueKinds.IsText(operand)));
        bool errorsFail = wanted ? IsCertainlyBound(left) || IsCertainlyBound(right) : IsCertainlyBound(left) && IsCertainlyBound(right);
        string sign = wanted ? "==" : "!=";
        return byIdentity && errorsFail ? $"({Emit(left, ValueKind.TermId)} {sign} {Emit(right, ValueKind.TermId)})" : null;
    }

    private bool IsCertainlyBound(Expression node) =>
        node is Variable variable ? scope.Variable(variable) is { IsCertainlyBound: true } : node is IriNode or LiteralNode;

    private static string Connective(Expression connective, string cast, Func<Expression, string> emit, bool negated = false)
    {
        IReadOnlyList<Expression> operands = connective is And and
            ? Shortened(and.Operands, run => new And(run))
            : Shortened(WithSets(((Or)connective).Operands), run => new Or(run));
        bool needsAll = connective is And != negated;
        return operands.Count == 0
            ? $"({cast}{(needsAll ? "true" : "false")})"
            : $"({string.Join(needsAll ? " && " : " || ", operands.Select(emit))})";
    }

    private string Equality(Expression left, Expression right)
    {
        if (ValueKinds.Of(right) == ValueKind.Text)
            (left, right) = (right, left);
        if (ValueKinds.Of(left) == ValueKind.Text && !ValueKinds.IsText(right))
            return $"Compare.Equal(evaluator, {Emit(left, ValueKind.Text)}, {Emit(right, ValueKind.TermId)})";
        if (ValueKinds.Of(left) != ValueKind.Text && (EqualsOnlyItself(left) || EqualsOnlyItself(right)))
            return $"Compare.SameTerm({Emit(left, ValueKind.TermId)}, {Emit(right, ValueKind.TermId)})";
        return Comparison(Builtin.Equal, left, right);
    }

    private string Comparison(Builtin comparison, Expression left, Expression right)
    {
        ValueKind[] kinds = [ValueKinds.Of(left), ValueKinds.Of(right)];

        // Only a string is ordered against a string, whereas any term can be unequal to one.
        bool asText = kinds.Contains(ValueKind.Text)
            || (comparison != Builtin.Equal && (ValueKinds.IsText(left) || ValueKinds.IsText(right)));
        ValueKind kind = asText ? ValueKind.Text : kinds.Contains(ValueKind.Number) ? ValueKind.Number : ValueKind.TermId;
        return $"Compare.{comparison}({(kind == ValueKind.Text ? "" : "evaluator, ")}{Emit(left, kind)}, {Emit(right, kind)})";
    }

    /// <summary>
    /// The constants of the list are one set, whatever their number. The operand is computed once, however many candidates there are.
    /// </summary>
    private string In(In @in)
    {
        Node[] constants = [.. @in.Candidates.Where(IsConstant).Cast<Node>()];
        string set = scope.Field("TermSet", "candidates", $"new TermSet(evaluator, {scope.Constants(constants)})");
        Expression[] computed = [.. @in.Candidates.Where(candidate => !IsConstant(candidate))];
        if (computed.Length == 0)
        {
            ValueKind kind = ValueKinds.Of(@in.Operand) == ValueKind.Text ? ValueKind.Text : ValueKind.TermId;
            return $"{set}.Contains(evaluator, {Emit(@in.Operand, kind)})";
        }

        string operand = scope.Field("TermId", "operand", "TermId.Unbound");
        Expression tests = new Or([.. computed.Select(candidate => new Call(Builtin.Equal, [new Computed(operand), candidate]))]);
        return $"({set}.Contains(evaluator, {operand} = {Emit(@in.Operand, ValueKind.TermId)}) || {Emit(tests, ValueKind.Truth)})";
    }

    /// <summary>A term that is already in a field.</summary>
    private sealed record Computed(string Field) : Expression;
}
