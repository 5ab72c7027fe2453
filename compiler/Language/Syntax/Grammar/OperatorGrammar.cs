using QueryCompiler.Language.Text;
using Superpower.Model;
using static Superpower.Model.TokenListParserResult;
using Result = Superpower.Model.TokenListParserResult<QueryCompiler.Language.Syntax.Lexeme, QueryCompiler.Language.Syntax.ExpressionSyntax>;

namespace QueryCompiler.Language.Syntax;

/// <summary>
/// The binary operators, rules 111 to 117 of SPARQL 1.1, by precedence climbing:
/// an operand with no operator after it costs one step, not one for each level.
/// </summary>
internal static class OperatorGrammar
{
    private enum Level
    {
        None,
        Or,
        And,
        Comparison,
        Sum,
        Product,
    }

    public static Result Expression(TokenList<Lexeme> input) => Climb(input, ExpressionGrammar.Unary(input), Level.Or);

    private static Level LevelOf(TokenKind kind) => kind switch
    {
        TokenKind.Or => Level.Or,
        TokenKind.And => Level.And,
        (>= TokenKind.Equal and <= TokenKind.GreaterOrEqual) or TokenKind.In or TokenKind.Not => Level.Comparison,
        TokenKind.Plus or TokenKind.Minus or TokenKind.SignedNumber => Level.Sum,
        TokenKind.Star or TokenKind.Slash => Level.Product,
        _ => Level.None,
    };

    /// <summary>Extends <paramref name="left"/> by the operators that bind at least as tightly as <paramref name="loosest"/>.</summary>
    private static Result Climb(TokenList<Lexeme> input, Result left, Level loosest)
    {
        for (var tightest = Level.Product; left.HasValue;)
        {
            var next = left.Remainder.Peek();
            var level = LevelOf(next.Kind);
            if (level < loosest)
                break;
            if (level > tightest)
                return Empty<Lexeme, ExpressionSyntax>(left.Remainder, ["'&&', '||' or ')' after a comparison"]);

            left = next.Kind is TokenKind.In or TokenKind.Not ? Membership(input, left) : Chain(input, left, level);
            tightest = level - 1;
        }

        return left;
    }

    private static Result Chain(TokenList<Lexeme> input, Result first, Level level)
    {
        var operations = new List<OperationSyntax>();
        var rest = first.Remainder;
        do
        {
            var token = rest.ConsumeToken();
            var (kind, operand) = token.Value.Kind.Kind == TokenKind.SignedNumber
                ? SplitSign(rest)
                : (token.Value.Kind.Kind, ExpressionGrammar.Unary(token.Remainder));
            operand = Climb(operand.Location, operand, level + 1);
            if (!operand.HasValue)
                return operand;

            operations.Add(new(rest.SpanTo(operand.Remainder), kind, operand.Value));
            rest = operand.Remainder;
        }
        while (level != Level.Comparison && LevelOf(rest.Peek().Kind) == level);

        return Value<Lexeme, ExpressionSyntax>(new ChainSyntax(input.SpanTo(rest), first.Value, operations), input, rest);
    }

    /// <summary>In <c>?a -1</c> the sign of the number is the operator: note 6 of section 19.8.</summary>
    private static (TokenKind Operator, Result Operand) SplitSign(TokenList<Lexeme> input)
    {
        var number = input.Peek();
        var unsigned = new BareLiteralSyntax(new SourceSpan(number.Span.Start + 1, number.Span.Length - 1), number.Value[1..]);
        var operand = Value<Lexeme, ExpressionSyntax>(unsigned, input, input.ConsumeToken().Remainder);
        return (number.Value[0] == '+' ? TokenKind.Plus : TokenKind.Minus, operand);
    }

    private static Result Membership(TokenList<Lexeme> input, Result operand)
    {
        bool negated = operand.Remainder.Peek().Kind == TokenKind.Not;
        var list = ExpressionGrammar.Candidates(negated ? operand.Remainder.ConsumeToken().Remainder : operand.Remainder);
        if (!list.HasValue)
            return CastEmpty<Lexeme, ExpressionSyntax[], ExpressionSyntax>(list);

        ExpressionSyntax membership = new InSyntax(input.SpanTo(list.Remainder), operand.Value, negated, list.Value);
        return Value(membership, input, list.Remainder);
    }
}
