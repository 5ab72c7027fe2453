using QueryCompiler.Language.Algebra;
using Superpower;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>Variables, IRIs, literals, blank nodes and triples in brackets.</summary>
internal static class TermGrammar
{
    public static readonly TokenKind[] IriStart = [TokenKind.Iri, TokenKind.PrefixedName];
    public static readonly TokenKind[] StringStart = [TokenKind.String, TokenKind.LongString];

    public static readonly TokenListParser<Lexeme, VariableSyntax> Variable =
        Token(TokenKind.Variable, "a variable").Select(token => new VariableSyntax(token.Span, token.Value));

    public static readonly TokenListParser<Lexeme, IriSyntax> Iri = new Choice<IriSyntax>("an IRI")
        .On(IriStart, Take(token => new IriSyntax(token.Span, token.Value, token.Kind == TokenKind.PrefixedName))).Rule;

    public static readonly TokenListParser<Lexeme, IriSyntax> IriOrA = new Choice<IriSyntax>("an IRI")
        .On(IriStart, Iri)
        .On(TokenKind.A, Take(token => new IriSyntax(token.Span, Vocabulary.Type, IsPrefixed: false))).Rule;

    public static readonly Choice<TermSyntax> VariableOrIri = new Choice<TermSyntax>("a variable or an IRI")
        .On(TokenKind.Variable, Variable)
        .On(IriStart, Iri);

    public static readonly TokenListParser<Lexeme, Lexeme> String = AnyOf("a string", StringStart);

    private static readonly TokenListParser<Lexeme, StringSyntax> StringLiteral = Sequence(
        String,
        new Choice<object>("a language tag or a datatype")
            .On(TokenKind.LanguageTag, Take(token => token.Value))
            .On(TokenKind.DoubleCaret, After(TokenKind.DoubleCaret, Iri)).Rule.Maybe(),
        (span, text, suffix) => new StringSyntax(span, text.Value, suffix as string, suffix as IriSyntax));

    public static readonly Choice<TermSyntax> Literal = new Choice<TermSyntax>("a literal")
        .On(StringStart, StringLiteral)
        .On([TokenKind.Integer, TokenKind.Fraction, TokenKind.SignedNumber, TokenKind.Boolean],
            Take<TermSyntax>(token => new BareLiteralSyntax(token.Span, token.Value)));

    /// <summary>What can name a reifier or a graph of a template.</summary>
    public static readonly Choice<TermSyntax> Name = new Choice<TermSyntax>("a variable, an IRI or a blank node")
        .Or(VariableOrIri)
        .On(TokenKind.BlankNodeLabel, Take(token => new BlankNodeSyntax(token.Span, token.Value)))
        .On(TokenKind.OpenBracket,
            Sequence(Token(TokenKind.OpenBracket), Token(TokenKind.CloseBracket), (span, _, _) => new BlankNodeSyntax(span, null)));

    public static readonly TokenListParser<Lexeme, ReifierSyntax> Reifier =
        After(TokenKind.Tilde, Name.Rule.Maybe()).Node((span, name) => new ReifierSyntax(span, name));

    private static readonly TokenListParser<Lexeme, TermSyntax> Part = Parse.Ref(() => Term!.Rule);

    private static readonly TokenListParser<Lexeme, TermSyntax> Predicate =
        new Choice<TermSyntax>("a variable or an IRI as the predicate").Or(VariableOrIri).On(TokenKind.A, IriOrA).Rule;

    public static readonly Choice<TermSyntax> NestedTriple = new Choice<TermSyntax>("a triple")
        .On(TokenKind.OpenQuote, Sequence(
            After(TokenKind.OpenQuote, Part), Predicate, Part, Reifier.Maybe().FollowedBy(Token(TokenKind.CloseQuote)),
            (span, subject, predicate, @object, reifier) => new QuotedTripleSyntax(span, subject, predicate, @object, reifier)))
        .On(TokenKind.OpenTripleTerm, Sequence(
            After(TokenKind.OpenTripleTerm, Part), Predicate, Part.FollowedBy(Token(TokenKind.CloseTripleTerm)),
            (span, subject, predicate, @object) => new TripleTermSyntax(span, subject, predicate, @object)));

    /// <summary>Any term but a collection or a blank node with properties.</summary>
    public static readonly Choice<TermSyntax> Term =
        new Choice<TermSyntax>("a variable, an IRI, a literal or a blank node").Or(Name).Or(Literal).Or(NestedTriple);
}
