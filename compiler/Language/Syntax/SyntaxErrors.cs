using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>Words the place where the grammar stopped.</summary>
internal static class SyntaxErrors
{
    // Enough to recognise a token by, without repeating a whole long string.
    private const int ExcerptLength = 40;

    /// <summary>What a message calls a keyword or a symbol.</summary>
    public static string Name(TokenKind kind) => kind >= TokenKind.Base ? Keywords.Spelling(kind) : $"'{Keywords.Spelling(kind)}'";

    public static QueryTextException Unexpected(TokenizedText tokens, int index, string expected)
    {
        var found = tokens.Lexemes[index];
        if (found.Kind == TokenKind.Error)
            return new(Fault.Syntax, found.Span, found.Value);

        var next = found.Kind == TokenKind.End ? found : tokens.Lexemes[index + 1];
        if (found.Kind == TokenKind.Word && next.Kind == TokenKind.OpenParenthesis && ExpectsCall(expected))
            return new(Fault.UnknownFunction, found.Span,
                $"SPARQL has no function {Excerpt(tokens.Text, found)}.{Remedies.ForFunction(found.Value)}");

        string what = found.Kind == TokenKind.End ? "the text ends" : $"found {Excerpt(tokens.Text, found)}";
        string remedy = Remedies.ForToken(tokens.Lexemes[Math.Max(index - 1, 0)], found, next, expected);
        return new(Fault.Syntax, found.Span, $"Expected {expected}, but {what}.{remedy}");
    }

    private static bool ExpectsCall(string expected) =>
        expected.Contains(ExpressionGrammar.Expectation) || expected.Contains("a function call");

    private static string Excerpt(string text, Lexeme lexeme)
    {
        int length = 0;
        while (length < Math.Min(lexeme.Span.Length, ExcerptLength) && !char.IsControl(text[lexeme.Span.Start + length]))
            length += char.IsHighSurrogate(text[lexeme.Span.Start + length]) ? 2 : 1;

        string excerpt = text.Substring(lexeme.Span.Start, length) + (length < lexeme.Span.Length ? "..." : "");
        return lexeme.Kind is TokenKind.String or TokenKind.LongString or TokenKind.Iri ? excerpt : $"'{excerpt}'";
    }
}
