using QueryCompiler.Language;
using QueryCompiler.Language.Algebra;
using static QueryCompiler.Tests.Reference.LiteralValues;

namespace QueryCompiler.Tests.Reference;

/// <summary>The value of an expression for one solution, section 17. Null is an error.</summary>
internal sealed class ExpressionEvaluator(Solution solution, PatternEvaluator patterns)
{
    private bool IsSparql12 => patterns.Dialect == Dialect.Sparql12;

    public bool Holds(Expression condition) => Test(condition) == true;

    /// <summary>The forms that survive an error in an operand are here; <see cref="Builtins"/> has the others.</summary>
    public Term? Evaluate(Expression expression) => expression switch
    {
        Node node => solution.Resolve(node),
        And and => Boolean(Comparison.All(and.Operands.Select(Test))),
        Or or => Boolean(Comparison.Any(or.Operands.Select(Test))),
        In @in => Boolean(Comparison.Any(@in.Candidates.Select(candidate => Comparison.Equal(Evaluate(@in.Operand), Evaluate(candidate))))),
        Exists exists => Boolean((patterns with { Injected = solution }).Evaluate(exists.Pattern).Count > 0),
        Call(Builtin.Not, [var operand]) => Boolean(!Test(operand)),
        Call(Builtin.Bound, [var variable]) => Boolean(Evaluate(variable) is not null),
        Call(Builtin.If, [var condition, var then, var otherwise]) =>
            Test(condition) is { } holds ? Evaluate(holds ? then : otherwise) : null,
        Call(Builtin.Coalesce, var choices) => choices.Select(Evaluate).FirstOrDefault(term => term is not null),
        Call(Builtin.Triple, [var subject, ..]) when IsSparql12 && Evaluate(subject) is TripleTerm => null,
        Call call =>
            call.Arguments.Select(Evaluate).ToArray() is var terms && terms.Contains(null) ? null : Builtins.Apply(call.Function, terms),
        ExtensionCall call => throw new NoVerdictException($"no function <{call.Iri}>"),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    /// <summary>SPARQL 1.2 takes the effective boolean value away from tagged and ill-typed literals.</summary>
    private bool? Test(Expression condition) => Evaluate(condition) is var term && IsSparql12 && Of(term) is null ? null : Truth(term);
}
