using Superpower;
using Superpower.Model;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>The templates of CONSTRUCT and of updates, and the data of updates.</summary>
internal static class QuadsGrammar
{
    private static readonly TokenListParser<Lexeme, TermSyntax> Name = TermGrammar.Name.Rule;

    private static readonly TokenListParser<Lexeme, TriplesSyntax[]> Block = Bracketed(
        TokenKind.OpenBrace, TriplesGrammar.Triples.Rule.FollowedBy(TriplesGrammar.DotOrBefore([])).Many(), "a triple");

    private static readonly TokenListParser<Lexeme, SyntaxNode> GraphBlock = Sequence(
        Maybe(TokenKind.Graph), Name, Block,
        SyntaxNode (span, keyword, name, triples) => new GraphBlockSyntax(span, keyword is not null, name, triples));

    private static readonly TokenListParser<Lexeme, SyntaxNode> AnyBlock = Block
        .Node(SyntaxNode (span, triples) => new GraphBlockSyntax(span, false, null, triples))
        .Or(GraphBlock)
        .FollowedBy(Maybe(TokenKind.Dot));

    private static readonly TokenListParser<Lexeme, SyntaxNode> Triples = TriplesGrammar.Triples.Rule
        .FollowedBy(IfBlockFollows(Nothing, TriplesGrammar.DotOrBefore([])))
        .Cast<Lexeme, TriplesSyntax, SyntaxNode>();

    public static readonly TokenListParser<Lexeme, QuadsSyntax> Quads =
        Bracketed(TokenKind.OpenBrace, IfBlockFollows(AnyBlock, Triples).Many(), "a triple, GRAPH")
            .Node((span, parts) => new QuadsSyntax(span, parts));

    private static TokenListParser<Lexeme, T> IfBlockFollows<T>(TokenListParser<Lexeme, T> then, TokenListParser<Lexeme, T> otherwise) =>
        input => StartsBlock(input) ? then(input) : otherwise(input);

    // Without the keyword, only the brace after it tells a graph's name from a subject.
    private static bool StartsBlock(TokenList<Lexeme> input) =>
        input.Peek().Kind is TokenKind.Graph or TokenKind.OpenBrace
        || (Name(input) is { HasValue: true } name && name.Remainder.Peek().Kind == TokenKind.OpenBrace);
}
