namespace QueryCompiler.Language.Syntax;

/// <summary>The terminals of SPARQL 1.1 section 19.8, and those of the extensions.</summary>
internal enum TokenKind
{
    // Tokens with a value
    Iri, PrefixedName, BlankNodeLabel, Variable, String, LongString, LanguageTag, Integer, Fraction, SignedNumber, Boolean,
    Function, SetFunction,

    // Brackets, each opening one before its closing one
    OpenBrace, CloseBrace, OpenParenthesis, CloseParenthesis, OpenBracket, CloseBracket,
    OpenQuote, CloseQuote, OpenTripleTerm, CloseTripleTerm, OpenAnnotation, CloseAnnotation,

    // Punctuation and operators
    Dot, Comma, Semicolon, Colon, Tilde, Caret, DoubleCaret, Pipe, Question, Bang, Plus, Minus, Star, Slash,
    Or, And, Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,

    // Keywords of queries
    Base, Prefix, Version, Select, Construct, Describe, Ask, Json, Distinct, Reduced, As, From, Named, Compose, Where,
    Group, By, Having, Order, Asc, Desc, Limit, Offset, Values, Undef, A, Optional, MinusKeyword, Union, Lateral, Graph,
    Service, Silent, Filter, Bind, In, Not, Exists, Count, GroupConcat, Separator,

    // Keywords of updates
    Insert, Delete, With, Load, Clear, Drop, Create, Add, Move, Copy, Data, Using, Into, To, Default, All, Composition,

    /// <summary>A word that is no keyword. No rule takes it, so the error says what could have stood there.</summary>
    Word,

    /// <summary>Text that is no token, with the reason as its value. It ends the list, so an earlier fault is reported first.</summary>
    Error,

    /// <summary>The end of the text.</summary>
    End,
}
