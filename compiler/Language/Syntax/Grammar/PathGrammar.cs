using Superpower;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>Property paths, rules 88 to 96 of SPARQL 1.1.</summary>
internal static class PathGrammar
{
    private const string Expectation = "an IRI or a property path";

    private static readonly TokenKind[] LinkStart = [TokenKind.Iri, TokenKind.PrefixedName, TokenKind.A];

    private static readonly TokenListParser<Lexeme, SyntaxNode> Excluded = new Choice<SyntaxNode>("an IRI")
        .On(LinkStart, TermGrammar.IriOrA)
        .On(TokenKind.Caret, After(TokenKind.Caret, TermGrammar.IriOrA).Node((span, iri) => new InversePathSyntax(span, iri))).Rule;

    private static readonly TokenListParser<Lexeme, SyntaxNode[]> ExcludedSet =
        Excluded.Select(only => new[] { only })
            .Or(Bracketed(TokenKind.OpenParenthesis, Excluded.SeparatedBy(TokenKind.Pipe).OrEmpty(), "'|'"));

    private static readonly Choice<SyntaxNode> Primary = new Choice<SyntaxNode>(Expectation)
        .On(LinkStart, TermGrammar.IriOrA)
        .On(TokenKind.Bang, After(TokenKind.Bang, ExcludedSet).Node((span, members) => new NegatedPathSyntax(span, members)))
        .On(TokenKind.OpenParenthesis,
            Bracketed(TokenKind.OpenParenthesis, Parse.Ref(() => Path!), "'/', '|'")
                .Node((span, path) => new BracketedPathSyntax(span, path)));

    private static readonly TokenListParser<Lexeme, SyntaxNode> Element = Sequence(
        Primary.Rule, AnyOf("'?', '*' or '+'", TokenKind.Question, TokenKind.Star, TokenKind.Plus).Maybe(),
        (span, path, modifier) => modifier is null ? path : new RepeatedPathSyntax(span, path, modifier.Kind));

    private static readonly TokenListParser<Lexeme, SyntaxNode> Step = new Choice<SyntaxNode>(Expectation)
        .On(Primary.Starts, Element)
        .On(TokenKind.Caret, After(TokenKind.Caret, Element).Node((span, path) => new InversePathSyntax(span, path))).Rule;

    private static readonly TokenListParser<Lexeme, SyntaxNode> Steps =
        Step.SeparatedBy(TokenKind.Slash).Node((span, steps) => steps.Length == 1 ? steps[0] : new SequencePathSyntax(span, steps));

    private static readonly TokenListParser<Lexeme, SyntaxNode> Path =
        Steps.SeparatedBy(TokenKind.Pipe)
            .Node((span, choices) => choices.Length == 1 ? choices[0] : new AlternativePathSyntax(span, choices));

    /// <summary>What stands between a subject and an object.</summary>
    public static readonly TokenListParser<Lexeme, SyntaxNode> Verb = new Choice<SyntaxNode>("a predicate")
        .On(TokenKind.Variable, TermGrammar.Variable)
        .On(Primary.Starts, Path)
        .On(TokenKind.Caret, Path).Rule;
}
