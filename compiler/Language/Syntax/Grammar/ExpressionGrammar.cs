using Superpower;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>The operands of expressions, rules 118 to 128 of SPARQL 1.1. <see cref="OperatorGrammar"/> joins them.</summary>
internal static class ExpressionGrammar
{
    public const string Expectation = "an expression";

    public static readonly TokenListParser<Lexeme, ExpressionSyntax> Expression = OperatorGrammar.Expression;

    public static readonly TokenListParser<Lexeme, ExpressionSyntax> BracketedExpression =
        Bracketed(TokenKind.OpenParenthesis, Expression, "an operator");

    private static readonly TokenListParser<Lexeme, ExpressionSyntax[]> ListToEnd =
        Token(TokenKind.CloseParenthesis).Select(ExpressionSyntax[] (_) => [])
            .Or(Expression.SeparatedBy(TokenKind.Comma).FollowedBy(Token(TokenKind.CloseParenthesis, "an operator, ',' or ')'")))
            .Named(Expectation);

    private static readonly TokenListParser<Lexeme, ExpressionSyntax[]> List = After(TokenKind.OpenParenthesis, ListToEnd);

    public static readonly TokenListParser<Lexeme, ExpressionSyntax[]> Candidates = After(TokenKind.In, List);

    /// <summary><c>(value AS ?variable)</c>.</summary>
    public static readonly TokenListParser<Lexeme, ColumnSyntax> Assignment = Sequence(
        After(TokenKind.OpenParenthesis, Expression).FollowedBy(Token(TokenKind.As, "AS and a variable")),
        TermGrammar.Variable.FollowedBy(Token(TokenKind.CloseParenthesis)),
        (span, value, variable) => new ColumnSyntax(span, value, variable));

    private static readonly TokenListParser<Lexeme, Lexeme?> OpenWithDistinct = After(TokenKind.OpenParenthesis, Maybe(TokenKind.Distinct));

    private static readonly TokenListParser<Lexeme, ArgumentsSyntax> Arguments =
        Sequence(OpenWithDistinct, ListToEnd, (span, distinct, values) => new ArgumentsSyntax(span, distinct is not null, values));

    private static readonly TokenListParser<Lexeme, ExpressionSyntax[]> OneArgument = Expression.Select(value => new[] { value });

    private static readonly TokenListParser<Lexeme, ExpressionSyntax[]> StarOrArgument =
        Token(TokenKind.Star).Select(ExpressionSyntax[] (_) => []).Or(OneArgument);

    private static readonly TokenListParser<Lexeme, Lexeme?> Separator =
        After(TokenKind.Semicolon, After(TokenKind.Separator, After(TokenKind.Equal, TermGrammar.String))).Maybe();

    private static readonly TokenListParser<Lexeme, Lexeme?> NoSeparator = Parse.Return<Lexeme, Lexeme?>(null);

    private static readonly Choice<ExpressionSyntax> BuiltinCall = new Choice<ExpressionSyntax>("a function call")
        .On(TokenKind.Function,
            Sequence(Take(name => name), List, ExpressionSyntax (span, name, arguments) => new CallSyntax(span, name, arguments)))
        .On(TokenKind.Count, Aggregate(StarOrArgument, NoSeparator))
        .On(TokenKind.SetFunction, Aggregate(OneArgument, NoSeparator))
        .On(TokenKind.GroupConcat, Aggregate(OneArgument, Separator))
        .On([TokenKind.Exists, TokenKind.Not], Sequence(
            Maybe(TokenKind.Not), After(TokenKind.Exists, Parse.Ref(() => PatternGrammar.Group)),
            (span, not, pattern) => new ExistsSyntax(span, not is not null, pattern)));

    /// <summary>The condition of FILTER or HAVING, and a key of GROUP BY or ORDER BY.</summary>
    public static readonly Choice<ExpressionSyntax> Constraint = new Choice<ExpressionSyntax>("'(' or a function call")
        .Or(BuiltinCall)
        .On(TokenKind.OpenParenthesis, BracketedExpression)
        .On(TermGrammar.IriStart,
            Sequence(TermGrammar.Iri, Arguments, (span, name, arguments) => new ExtensionCallSyntax(span, name, arguments)));

    private static readonly Choice<ExpressionSyntax> Primary = new Choice<ExpressionSyntax>(Expectation)
        .Or(Constraint)
        .Or(TermGrammar.Literal)
        .Or(TermGrammar.NestedTriple)
        .On(TokenKind.Variable, TermGrammar.Variable)
        .On(TermGrammar.IriStart, Sequence(
            TermGrammar.Iri, Arguments.Maybe(),
            ExpressionSyntax (span, iri, arguments) => arguments is null ? iri : new ExtensionCallSyntax(span, iri, arguments)));

    // SPARQL 1.2 lets '!' stand before another prefix operator.
    private static readonly TokenListParser<Lexeme, UnarySyntax> Prefixed = Sequence(
        Token(TokenKind.Bang).Many(), AnyOf("a sign", TokenKind.Plus, TokenKind.Minus).Maybe(), Primary.Rule,
        (span, negations, sign, operand) => new UnarySyntax(span, sign is null ? negations : [.. negations, sign], operand));

    public static readonly TokenListParser<Lexeme, ExpressionSyntax> Unary =
        new Choice<ExpressionSyntax>(Expectation).Or(Primary).On([TokenKind.Bang, TokenKind.Plus, TokenKind.Minus], Prefixed).Rule;

    private static TokenListParser<Lexeme, AggregateSyntax> Aggregate(
        TokenListParser<Lexeme, ExpressionSyntax[]> values, TokenListParser<Lexeme, Lexeme?> separator)
    {
        var arguments = Sequence(
            OpenWithDistinct, values, separator.FollowedBy(Token(TokenKind.CloseParenthesis, "an operator or ')'")),
            (span, distinct, found, text) => new ArgumentsSyntax(span, distinct is not null, found, text?.Value));
        return Sequence(Take(name => name.Value), arguments, (span, name, found) => new AggregateSyntax(span, name, found));
    }
}
