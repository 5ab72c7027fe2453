using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Emitter.Expressions;

namespace QueryCompiler.Tests.Emitter;

public class ExpressionEmitterTests
{
    private static readonly Variable Pages = new("pages");
    private static readonly LiteralNode Ten = new("10", Vocabulary.Integer);

    private readonly Scope scope = new();

    [Fact]
    public void A_condition_is_plain_calls_joined_by_the_operators_of_CSharp()
    {
        Expression filter = new And(
        [
            new Call(Builtin.Less, [Pages, Ten]),
            new Call(Builtin.Not, [new Or([new Call(Builtin.Equal, [Pages, new IriNode("urn:a")]), new Call(Builtin.IsLiteral, [Pages])])]),
        ]);

        new ExpressionEmitter(scope).Condition(filter).ShouldBe(
            "(Compare.Less(evaluator, pages, constant).IsTrue && ((pages != constant) && TermFunctions.IsLiteral(pages).IsFalse))");
    }

    [Fact]
    public void Only_the_final_value_is_interned()
    {
        Expression length = new Call(Builtin.StrLen, [new Call(Builtin.Str, [new Call(Builtin.Multiply, [Pages, Ten])])]);

        new ExpressionEmitter(scope).Term(length).ShouldBe(
            "Strings.Length(Text.Str(evaluator, Arithmetic.Multiply(evaluator, Number.Of(evaluator, pages), number), buffer))"
            + ".ToTerm(evaluator)");
    }

    [Fact]
    public void Long_expressions_become_many_small_methods()
    {
        Expression sum = Enumerable.Range(0, 2_000).Aggregate((Expression)Pages, (left, _) => new Call(Builtin.Add, [left, Pages]));
        Expression any = new Or([.. Enumerable.Repeat(new Call(Builtin.Less, [Pages, Ten]), 2_000)]);

        scope.Methods.Add(new ExpressionEmitter(scope).Condition(new And([sum, any])));

        scope.Methods.Max(body => body.Length).ShouldBeLessThan(4_000);
        scope.Methods.Count.ShouldBeLessThan(400);
    }

    [Theory]
    [InlineData(Vocabulary.Math + "pow", 2, true)]
    [InlineData(Vocabulary.Math + "pow", 1, false)]
    [InlineData(Vocabulary.Xsd + "gYear", 1, true)]
    [InlineData(Vocabulary.Xsd + "Integer", 1, false)]
    [InlineData("urn:f", 0, false)]
    public void Casts_and_math_functions_are_known_by_name_and_arity(string iri, int arity, bool known) =>
        ExpressionEmitter.IsKnownFunction(iri, arity).ShouldBe(known);

    private sealed class Scope : IExpressionScope
    {
        public List<string> Methods { get; } = [];

        public VariableCode? Variable(Variable variable) => new(variable.Name, IsCertainlyBound: true);

        public string Constant(Node constant) => "constant";

        public string Constants(IReadOnlyList<Node> constants) => "constants";

        public string Field(string type, string nameHint, string initializer) => nameHint;

        public string Exists(Exists exists) => "Exists()";

        public DirectFunction DirectCall(string iri) => null;

        public string Method(string returnType, string nameHint, Func<IExpressionScope, string> body)
        {
            Methods.Add(body(this));
            return nameHint + "()";
        }
    }
}
