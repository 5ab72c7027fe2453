using Superpower;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>
/// Triples with their abbreviations. One grammar serves patterns, templates and data,
/// so that the translation can say why a path or a variable is out of place.
/// </summary>
internal static class TriplesGrammar
{
    private static readonly TokenListParser<Lexeme, PropertySyntax[]> NestedProperties = Parse.Ref(() => Properties!);

    private static readonly TokenListParser<Lexeme, TermSyntax> BlankNode =
        Bracketed(TokenKind.OpenBracket, NestedProperties.OrEmpty(), "';', ','").Node(
            TermSyntax (span, properties) =>
                properties.Length == 0 ? new BlankNodeSyntax(span, null) : new PropertyListSyntax(span, properties));

    private static readonly TokenListParser<Lexeme, TermSyntax> Collection =
        Bracketed(TokenKind.OpenParenthesis, Parse.Ref(() => GraphNode!).Many(), "an item of the list").Node(
            TermSyntax (span, items) => new CollectionSyntax(span, items));

    private static readonly TokenListParser<Lexeme, TermSyntax> GraphNode = new Choice<TermSyntax>("an object")
        .Or(TermGrammar.Term)
        .On(TokenKind.OpenBracket, BlankNode)
        .On(TokenKind.OpenParenthesis, Collection).Rule;

    private static readonly TokenListParser<Lexeme, SyntaxNode> Annotation = new Choice<SyntaxNode>("an annotation")
        .On(TokenKind.Tilde, TermGrammar.Reifier)
        .On(TokenKind.OpenAnnotation,
            Bracketed(TokenKind.OpenAnnotation, NestedProperties, "';', ','")
                .Node((span, properties) => new AnnotationSyntax(span, properties))).Rule;

    private static readonly TokenListParser<Lexeme, ObjectSyntax> Object =
        Sequence(GraphNode, Annotation.Many(), (span, term, annotations) => new ObjectSyntax(span, term, annotations));

    private static readonly TokenListParser<Lexeme, PropertySyntax> Property =
        Sequence(PathGrammar.Verb, Object.SeparatedBy(TokenKind.Comma), (span, verb, objects) => new PropertySyntax(span, verb, objects));

    // A semicolon need not have a property after it.
    private static readonly TokenListParser<Lexeme, PropertySyntax[]> Properties =
        Property.ThenMany(After(TokenKind.Semicolon, Property.Maybe())!);

    /// <summary>A subject that says something by itself needs no properties.</summary>
    private static readonly TokenListParser<Lexeme, TriplesSyntax> BracketedSubject = GraphNode
        .Then(subject => (subject is BlankNodeSyntax or CollectionSyntax { Items: [] } ? Properties : Properties.OrEmpty())
            .Select(properties => new TriplesSyntax(default, subject, properties)))
        .Respanned();

    public static readonly Choice<TriplesSyntax> Triples = new Choice<TriplesSyntax>("a triple")
        .On(TermGrammar.Term.Starts,
            Sequence(GraphNode, Properties, (span, subject, properties) => new TriplesSyntax(span, subject, properties)))
        .On([TokenKind.OpenBracket, TokenKind.OpenParenthesis, TokenKind.OpenQuote], BracketedSubject);

    /// <summary>The dot after triples, which may be left out before a closing brace and the given tokens.</summary>
    public static TokenListParser<Lexeme, Lexeme> DotOrBefore(TokenKind[] kinds) => new Choice<Lexeme>("'.', ';', ',' or '}'")
        .On(kinds, Nothing)
        .On(TokenKind.CloseBrace, Nothing)
        .On(TokenKind.Dot, Token(TokenKind.Dot)).Rule;
}
