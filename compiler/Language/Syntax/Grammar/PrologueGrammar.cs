using Superpower;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>BASE, PREFIX and VERSION.</summary>
internal static class PrologueGrammar
{
    private static readonly TokenListParser<Lexeme, Lexeme> Iri = Token(TokenKind.Iri, "an IRI in angle brackets");

    private static readonly TokenListParser<Lexeme, Lexeme> Prefix = Superpower.Parsers.Token
        .Matching<Lexeme>(
            token => token.Kind == TokenKind.PrefixedName && token.Value.IndexOf(':') == token.Value.Length - 1,
            "a prefix that ends in ':'")
        .Select(token => token.Kind);

    public static readonly Choice<SyntaxNode> Declaration = new Choice<SyntaxNode>("a declaration")
        .On(TokenKind.Base, After(TokenKind.Base, Iri).Node((span, iri) => new BaseSyntax(span, iri.Value)))
        .On(TokenKind.Prefix, Sequence(
            After(TokenKind.Prefix, Prefix), Iri, SyntaxNode (span, prefix, iri) => new PrefixSyntax(span, prefix.Value[..^1], iri.Value)))
        .On(TokenKind.Version, After(TokenKind.Version, Token(TokenKind.String, "a version in plain quotes, such as \"1.2\""))
            .Node((span, version) => new VersionSyntax(span, version.Value)));
}
