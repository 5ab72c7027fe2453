using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Syntax;

/// <summary>The tokens with a fixed spelling: keywords and symbols.</summary>
internal static class Keywords
{
    private static readonly Keyword[] All =
    [
        new("{", TokenKind.OpenBrace), new("}", TokenKind.CloseBrace), new("[", TokenKind.OpenBracket), new("]", TokenKind.CloseBracket),
        new("(", TokenKind.OpenParenthesis), new(")", TokenKind.CloseParenthesis),
        new("<<", TokenKind.OpenQuote), new(">>", TokenKind.CloseQuote),
        new("<<(", TokenKind.OpenTripleTerm), new(")>>", TokenKind.CloseTripleTerm),
        new("{|", TokenKind.OpenAnnotation), new("|}", TokenKind.CloseAnnotation),
        new(".", TokenKind.Dot), new(",", TokenKind.Comma), new(";", TokenKind.Semicolon), new(":", TokenKind.Colon),
        new("~", TokenKind.Tilde), new("^", TokenKind.Caret), new("^^", TokenKind.DoubleCaret), new("|", TokenKind.Pipe),
        new("?", TokenKind.Question), new("!", TokenKind.Bang), new("+", TokenKind.Plus), new("-", TokenKind.Minus),
        new("*", TokenKind.Star), new("/", TokenKind.Slash), new("||", TokenKind.Or), new("&&", TokenKind.And),
        new("=", TokenKind.Equal), new("!=", TokenKind.NotEqual), new("<", TokenKind.Less), new("<=", TokenKind.LessOrEqual),
        new(">", TokenKind.Greater), new(">=", TokenKind.GreaterOrEqual),

        new("BASE", TokenKind.Base), new("PREFIX", TokenKind.Prefix), new("VERSION", TokenKind.Version),
        new("SELECT", TokenKind.Select), new("CONSTRUCT", TokenKind.Construct), new("DESCRIBE", TokenKind.Describe),
        new("ASK", TokenKind.Ask), new("JSON", TokenKind.Json), new("DISTINCT", TokenKind.Distinct), new("REDUCED", TokenKind.Reduced),
        new("AS", TokenKind.As), new("FROM", TokenKind.From), new("NAMED", TokenKind.Named), new("COMPOSE", TokenKind.Compose),
        new("WHERE", TokenKind.Where), new("GROUP", TokenKind.Group), new("BY", TokenKind.By), new("HAVING", TokenKind.Having),
        new("ORDER", TokenKind.Order), new("ASC", TokenKind.Asc), new("DESC", TokenKind.Desc), new("LIMIT", TokenKind.Limit),
        new("OFFSET", TokenKind.Offset), new("VALUES", TokenKind.Values), new("UNDEF", TokenKind.Undef), new("a", TokenKind.A),
        new("OPTIONAL", TokenKind.Optional), new("MINUS", TokenKind.MinusKeyword), new("UNION", TokenKind.Union),
        new("LATERAL", TokenKind.Lateral), new("GRAPH", TokenKind.Graph), new("SERVICE", TokenKind.Service),
        new("SILENT", TokenKind.Silent), new("FILTER", TokenKind.Filter), new("BIND", TokenKind.Bind), new("IN", TokenKind.In),
        new("NOT", TokenKind.Not), new("EXISTS", TokenKind.Exists), new("true", TokenKind.Boolean), new("false", TokenKind.Boolean),
        new("COUNT", TokenKind.Count), new("GROUP_CONCAT", TokenKind.GroupConcat), new("SEPARATOR", TokenKind.Separator),
        new("SUM", TokenKind.SetFunction), new("AVG", TokenKind.SetFunction), new("MIN", TokenKind.SetFunction),
        new("MAX", TokenKind.SetFunction), new("SAMPLE", TokenKind.SetFunction),

        new("INSERT", TokenKind.Insert), new("DELETE", TokenKind.Delete), new("WITH", TokenKind.With), new("LOAD", TokenKind.Load),
        new("CLEAR", TokenKind.Clear), new("DROP", TokenKind.Drop), new("CREATE", TokenKind.Create), new("ADD", TokenKind.Add),
        new("MOVE", TokenKind.Move), new("COPY", TokenKind.Copy), new("DATA", TokenKind.Data), new("USING", TokenKind.Using),
        new("INTO", TokenKind.Into), new("TO", TokenKind.To), new("DEFAULT", TokenKind.Default), new("ALL", TokenKind.All),
        new("COMPOSITION", TokenKind.Composition),
    ];

    private static readonly List<Keyword>?[] ByInitial = IndexByInitial();
    private static readonly string[] Spellings = IndexByKind();

    public static string Spelling(TokenKind kind) => Spellings[(int)kind];

    public static bool StartsUpdate(TokenKind kind) => kind is >= TokenKind.Insert and <= TokenKind.Copy;

    /// <summary>The keyword that is the given stretch of ASCII text. Case matters only for <c>a</c>.</summary>
    public static Keyword? FindWord(string text, int start, int length)
    {
        if (length == 1 && text[start] == 'A')
            return null;

        foreach (var keyword in ByInitial[char.ToUpperInvariant(text[start])] ?? [])
        {
            if (keyword.Text.Length == length
                && string.Compare(text, start, keyword.Text, 0, length, StringComparison.OrdinalIgnoreCase) == 0)
                return keyword;
        }

        return null;
    }

    /// <summary>The longest symbol that starts at <paramref name="start"/>.</summary>
    public static Keyword? FindSymbol(string text, int start)
    {
        if (text[start] >= ByInitial.Length || ByInitial[text[start]] is not { } candidates)
            return null;

        Keyword? longest = null;
        foreach (var symbol in candidates)
        {
            if (symbol.Text.Length > (longest?.Text.Length ?? 0)
                && string.CompareOrdinal(text, start, symbol.Text, 0, symbol.Text.Length) == 0)
                longest = symbol;
        }

        return longest;
    }

    private static List<Keyword>?[] IndexByInitial()
    {
        var index = new List<Keyword>?[128];
        foreach (var keyword in All)
            Add(keyword);
        foreach (var signature in BuiltinSignature.All)
            Add(new(signature.Keyword, TokenKind.Function));
        return index;

        void Add(Keyword keyword) => (index[char.ToUpperInvariant(keyword.Text[0])] ??= []).Add(keyword);
    }

    private static string[] IndexByKind()
    {
        var index = new string[(int)TokenKind.End + 1];
        foreach (var keyword in All)
            index[(int)keyword.Kind] = keyword.Text;
        return index;
    }
}

/// <summary>A keyword or symbol in its usual spelling.</summary>
internal sealed record Keyword(string Text, TokenKind Kind);
