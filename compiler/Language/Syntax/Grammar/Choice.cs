using Superpower;
using Superpower.Model;

namespace QueryCompiler.Language.Syntax;

/// <summary>
/// Alternatives that the next token tells apart. Unlike a chain of <c>Or</c> it tries only one,
/// and an error gives one name, <paramref name="expectation"/>, for them all.
/// </summary>
internal sealed class Choice<T>(string expectation)
{
    private readonly TokenListParser<Lexeme, T>?[] cases = new TokenListParser<Lexeme, T>?[(int)TokenKind.End + 1];
    private readonly string[] expectations = [expectation];

    public TokenListParser<Lexeme, T> Rule => Parse;

    /// <summary>The tokens that have a case.</summary>
    public TokenKind[] Starts
    {
        get
        {
            var kinds = new TokenKind[cases.Count(rule => rule is not null)];
            for (int kind = 0, count = 0; kind < cases.Length; kind++)
            {
                if (cases[kind] is not null)
                    kinds[count++] = (TokenKind)kind;
            }

            return kinds;
        }
    }

    /// <summary>Adds a case. Its rule starts at the token that chose it.</summary>
    public Choice<T> On(TokenKind kind, TokenListParser<Lexeme, T> rule)
    {
        cases[(int)kind] = rule;
        return this;
    }

    public Choice<T> On(TokenKind[] kinds, TokenListParser<Lexeme, T> rule)
    {
        foreach (var kind in kinds)
            On(kind, rule);
        return this;
    }

    public Choice<T> On<TCase>(TokenKind kind, TokenListParser<Lexeme, TCase> rule) where TCase : T => On([kind], rule);

    public Choice<T> On<TCase>(TokenKind[] kinds, TokenListParser<Lexeme, TCase> rule) where TCase : T =>
        On(kinds, rule.Cast<Lexeme, TCase, T>());

    /// <summary>Adds all the cases of another choice.</summary>
    public Choice<T> Or<TCase>(Choice<TCase> other) where TCase : T
    {
        for (int kind = 0; kind < cases.Length; kind++)
        {
            if (other.cases[kind] is { } rule)
                cases[kind] = rule as TokenListParser<Lexeme, T> ?? rule.Cast<Lexeme, TCase, T>();
        }

        return this;
    }

    private TokenListParserResult<Lexeme, T> Parse(TokenList<Lexeme> input) =>
        cases[(int)input.Peek().Kind] is { } rule ? rule(input) : TokenListParserResult.Empty<Lexeme, T>(input, expectations);
}
