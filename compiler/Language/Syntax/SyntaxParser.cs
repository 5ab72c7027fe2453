using Superpower;
using Superpower.Model;

namespace QueryCompiler.Language.Syntax;

/// <summary>Runs the grammar over a text's tokens. It recurses as deep as <see cref="TokenizedText.Depth"/> says.</summary>
internal static class SyntaxParser
{
    public static RequestSyntax ParseQuery(TokenizedText tokens) => Parse(QueryGrammar.Request, tokens);

    public static RequestSyntax ParseUpdate(TokenizedText tokens) => Parse(UpdateGrammar.Request, tokens);

    private static RequestSyntax Parse(TokenListParser<Lexeme, RequestSyntax> grammar, TokenizedText tokens)
    {
        var input = new Token<Lexeme>[tokens.Lexemes.Count];
        for (int i = 0; i < input.Length; i++)
            input[i] = new(tokens.Lexemes[i], TextSpan.None);

        var result = grammar(new TokenList<Lexeme>(input));
        return result.HasValue
            ? result.Value with { Sparql11Escape = tokens.Sparql11Escape }
            : throw SyntaxErrors.Unexpected(tokens, result.Remainder.Position, string.Join(" or ", result.Expectations ?? []));
    }
}
