using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>The tokens of a text, the last being an End or an Error.</summary>
/// <param name="Text">The text as written.</param>
/// <param name="Lexemes">Its tokens.</param>
/// <param name="Depth">How deep parsing them recurses, in the levels of <see cref="DeepStack"/>.</param>
/// <param name="Sparql11Escape">The first escape that SPARQL 1.2 no longer allows.</param>
internal sealed record TokenizedText(string Text, IReadOnlyList<Lexeme> Lexemes, int Depth, SourceSpan? Sparql11Escape);

/// <summary>Cuts a whole text into tokens, and bounds its nesting before any parser recurses.</summary>
internal static class Tokenizer
{
    // One bracket takes the parser through a dozen combinators, which is the stack of several levels of a tree walk.
    private const int LevelsPerBracket = 4;

    public static TokenizedText Tokenize(string text)
    {
        RefuseLoneSurrogates(text);
        var lexemes = Scan(text, out var escape);

        // SPARQL 1.1 allows an escape anywhere. Hardly any text has one outside strings and IRIs, so only those pay for it.
        if (lexemes[^1] is { Kind: TokenKind.Error, Span: { Length: 1, Start: var start } }
            && CodepointEscapes.Read(text, start, out _) is > 0 and var length)
        {
            escape = new SourceSpan(start, length);
            lexemes = Scan(CodepointEscapes.Replace(text, out var origins), out _).ConvertAll(lexeme => Relocate(lexeme, origins));
        }

        return new(text, lexemes, Nesting(lexemes) * LevelsPerBracket, escape);
    }

    /// <summary>The first token that cannot be part of the prologue.</summary>
    public static TokenKind FirstAfterPrologue(string text)
    {
        var kind = Find(new Scanner(text));
        return kind is TokenKind.Error or TokenKind.Word ? Find(new Scanner(CodepointEscapes.Replace(text, out _))) : kind;

        static TokenKind Find(Scanner scanner)
        {
            var kind = scanner.Next().Kind;
            while (kind is TokenKind.Base or TokenKind.Prefix or TokenKind.Version
                or TokenKind.PrefixedName or TokenKind.Iri or TokenKind.String)
            {
                kind = scanner.Next().Kind;
            }

            return kind;
        }
    }

    private static List<Lexeme> Scan(string text, out SourceSpan? escapedSurrogatePair)
    {
        var scanner = new Scanner(text);
        var lexemes = new List<Lexeme>(64);
        do
            lexemes.Add(scanner.Next());
        while (lexemes[^1].Kind is not (TokenKind.End or TokenKind.Error));

        escapedSurrogatePair = scanner.EscapedSurrogatePair;
        return lexemes;
    }

    private static Lexeme Relocate(Lexeme lexeme, List<int> origins)
    {
        int start = origins[lexeme.Span.Start];
        return lexeme with { Span = new(start, origins[lexeme.Span.End] - start), PreviousEnd = origins[lexeme.PreviousEnd] };
    }

    private static void RefuseLoneSurrogates(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (!char.IsSurrogate(text[i]))
                continue;
            if (!char.IsSurrogatePair(text, i))
                throw new QueryTextException(Fault.Syntax, new(i, 1), $"U+{(int)text[i]:X4} is half of a surrogate pair, not a character.");
            i++;
        }
    }

    private static int Nesting(List<Lexeme> lexemes)
    {
        int open = 0, deepest = 0, graphQueries = 0;
        foreach (var lexeme in lexemes)
        {
            if (lexeme.Kind is >= TokenKind.OpenBrace and <= TokenKind.CloseAnnotation)
                open += (lexeme.Kind - TokenKind.OpenBrace) % 2 == 0 ? 1 : -1;
            else if (lexeme.Kind is TokenKind.Construct or TokenKind.Describe)
                graphQueries++;

            if (open > Limits.Nesting)
                throw new QueryTextException(Fault.LimitExceeded, lexeme.Span, $"Brackets nest deeper than the limit of {Limits.Nesting}.");
            if (graphQueries > Limits.GraphQueries)
                throw new QueryTextException(Fault.LimitExceeded, lexeme.Span, $"Graph queries exceed the limit of {Limits.GraphQueries}.");
            deepest = Math.Max(deepest, open + graphQueries);
        }

        return deepest;
    }
}
