using Superpower;
using static QueryCompiler.Language.Syntax.Rules;

namespace QueryCompiler.Language.Syntax;

/// <summary>Graph patterns, rules 53 to 68 of SPARQL 1.1, and LATERAL.</summary>
internal static class PatternGrammar
{
    public const string Expectation = "a triple, a keyword such as FILTER or OPTIONAL, or '}'";

    private static readonly TokenListParser<Lexeme, GroupSyntax> Nested = Parse.Ref(() => Group!);

    private static readonly TokenListParser<Lexeme, TermSyntax?> Cell = new Choice<TermSyntax?>("a value")
        .Or(TermGrammar.Literal)
        .Or(TermGrammar.NestedTriple)
        .On(TermGrammar.IriStart, TermGrammar.Iri)
        .On(TokenKind.Undef, Take<TermSyntax?>(_ => null)).Rule;

    private static readonly TokenListParser<Lexeme, ValuesSyntax> OneColumn = Sequence(
        TermGrammar.Variable,
        Bracketed(TokenKind.OpenBrace, Cell.Node((span, cell) => new RowSyntax(span, [cell])).Many(), "an IRI, a literal, UNDEF"),
        (span, variable, rows) => new ValuesSyntax(span, [variable], rows));

    private static readonly TokenListParser<Lexeme, RowSyntax> Row =
        Bracketed(TokenKind.OpenParenthesis, Cell.Many(), "an IRI, a literal, UNDEF").Node((span, cells) => new RowSyntax(span, cells));

    private static readonly TokenListParser<Lexeme, ValuesSyntax> Columns = Sequence(
        Bracketed(TokenKind.OpenParenthesis, TermGrammar.Variable.Many(), "a variable"), Bracketed(TokenKind.OpenBrace, Row.Many(), "'('"),
        (span, variables, rows) => new ValuesSyntax(span, variables, rows));

    public static readonly TokenListParser<Lexeme, ValuesSyntax> Values = After(TokenKind.Values, OneColumn.Or(Columns)).Respanned();

    private static readonly Choice<PatternSyntax> NotTriples = new Choice<PatternSyntax>(Expectation)
        .On(TokenKind.OpenBrace, Nested.SeparatedBy(TokenKind.Union).Node(
            PatternSyntax (span, branches) => branches.Length == 1 ? branches[0] : new UnionSyntax(span, branches)))
        .On(TokenKind.Optional, After(TokenKind.Optional, Nested).Node((span, group) => new OptionalSyntax(span, group)))
        .On(TokenKind.MinusKeyword, After(TokenKind.MinusKeyword, Nested).Node((span, group) => new MinusSyntax(span, group)))
        .On(TokenKind.Lateral,
            Sequence(Token(TokenKind.Lateral), Nested, (span, keyword, group) => new LateralSyntax(span, keyword.Span, group)))
        .On(TokenKind.Graph, Sequence(
            After(TokenKind.Graph, TermGrammar.VariableOrIri.Rule), Nested, (span, name, group) => new GraphSyntax(span, name, group)))
        .On(TokenKind.Service, Sequence(
            After(TokenKind.Service, Maybe(TokenKind.Silent)), TermGrammar.VariableOrIri.Rule, Nested,
            (span, silent, endpoint, group) => new ServiceSyntax(span, silent is not null, endpoint, group)))
        .On(TokenKind.Filter,
            After(TokenKind.Filter, ExpressionGrammar.Constraint.Rule).Node((span, condition) => new FilterSyntax(span, condition)))
        .On(TokenKind.Bind, After(TokenKind.Bind, ExpressionGrammar.Assignment).Node(
            (span, column) => new BindSyntax(span, column.Value!, column.Variable)))
        .On(TokenKind.Values, Values);

    private static readonly TokenListParser<Lexeme, PatternSyntax> Element = new Choice<PatternSyntax>(Expectation)
        .On(NotTriples.Starts, NotTriples.Rule.FollowedBy(Maybe(TokenKind.Dot)))
        .On(TriplesGrammar.Triples.Starts,
            TriplesGrammar.Triples.Rule.FollowedBy(TriplesGrammar.DotOrBefore(NotTriples.Starts))).Rule;

    private static readonly TokenListParser<Lexeme, PatternSyntax[]> Subquery = new Choice<PatternSyntax[]>("SELECT")
        .On(TokenKind.Select, Parse.Ref(() => QueryGrammar.Subquery)
            .Select(PatternSyntax[] (query) => [new SubquerySyntax(query.Span, query)])
            .FollowedBy(Token(TokenKind.CloseBrace, "'}' after the subquery"))).Rule;

    public static readonly TokenListParser<Lexeme, GroupSyntax> Group =
        After(TokenKind.OpenBrace, Subquery.Or(Element.Many().FollowedBy(Token(TokenKind.CloseBrace, Expectation))).Named(Expectation))
            .Node((span, elements) => new GroupSyntax(span, elements));
}
