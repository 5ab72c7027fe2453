using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>Words the place where the grammar stopped, with a remedy for the usual slips.</summary>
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
                $"SPARQL has no function {Excerpt(tokens.Text, found)}. Other functions are named by IRIs.");

        string what = found.Kind == TokenKind.End ? "the text ends" : $"found {Excerpt(tokens.Text, found)}";
        return new(Fault.Syntax, found.Span, $"Expected {expected}, but {what}.{Hint(found, next, expected)}");
    }

    private static bool ExpectsCall(string expected) =>
        expected.Contains(ExpressionGrammar.Expectation) || expected.Contains("a function call");

    private static string Hint(Lexeme found, Lexeme next, string expected) => found.Kind switch
    {
        TokenKind.Less when next.Span.Start == found.Span.End => " An IRI ends in '>', and cannot hold a space or any of <\"{}|^`\\.",
        TokenKind.LanguageTag when found.Value is "prefix" or "base" =>
            $" SPARQL writes {found.Value.ToUpperInvariant()}, without '@' and without a dot at the end.",
        TokenKind.Dot when expected is QueryGrammar.Expectation or UpdateGrammar.Expectation => " A declaration has no dot at the end.",
        TokenKind.Select when expected == PatternGrammar.Expectation => " A subquery needs braces of its own.",
        TokenKind.Union => " UNION stands between two groups in braces.",
        TokenKind.Comma when expected == QueryGrammar.WhereExpectation => " No commas stand between the columns.",
        TokenKind.As or TokenKind.Function or TokenKind.Count or TokenKind.SetFunction or TokenKind.GroupConcat
            when expected is QueryGrammar.WhereExpectation or QueryGrammar.ColumnsExpectation =>
            " A computed column stands in brackets, as in (COUNT(*) AS ?count).",
        TokenKind.Group or TokenKind.Having or TokenKind.Order when expected == QueryGrammar.EndExpectation =>
            " The order of clauses is GROUP BY, HAVING, ORDER BY, LIMIT and OFFSET, VALUES.",
        >= TokenKind.Select and <= TokenKind.Json when expected == UpdateGrammar.Expectation => " This is a query, not an update.",
        _ when Keywords.StartsUpdate(found.Kind) && expected == QueryGrammar.Expectation => " This is an update, not a query.",
        _ => "",
    };

    private static string Excerpt(string text, Lexeme lexeme)
    {
        int length = 0;
        while (length < Math.Min(lexeme.Span.Length, ExcerptLength) && !char.IsControl(text[lexeme.Span.Start + length]))
            length += char.IsHighSurrogate(text[lexeme.Span.Start + length]) ? 2 : 1;

        string excerpt = text.Substring(lexeme.Span.Start, length) + (length < lexeme.Span.Length ? "..." : "");
        return lexeme.Kind is TokenKind.String or TokenKind.LongString or TokenKind.Iri ? excerpt : $"'{excerpt}'";
    }
}
