using QueryCompiler.Language;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Syntax;
using QueryCompiler.Language.Text;
using QueryCompiler.Language.Translation;

namespace QueryCompiler.Generators.Ontologies;

/// <summary>Lists the subjects of a Turtle or N-Triples document. Their tokens are SPARQL's, so its scanner reads them.</summary>
internal sealed class TurtleSubjects(string text)
{
    private readonly Scanner scanner = new(text);
    private readonly Namespaces namespaces = new(ParseOptions.Default);
    private readonly List<Subject> subjects = [];

    /// <exception cref="QueryTextException">The text is not Turtle.</exception>
    public List<Subject> Read()
    {
        for (Lexeme first = Next(); first.Kind != TokenKind.End; first = Next())
        {
            switch (first)
            {
                case { Kind: TokenKind.Prefix } or { Kind: TokenKind.LanguageTag, Value: "prefix" }:
                    namespaces.DeclarePrefix(Expect(TokenKind.PrefixedName, "a prefix").TrimEnd(':'), Expect(TokenKind.Iri, "an IRI"));
                    break;
                case { Kind: TokenKind.Base } or { Kind: TokenKind.LanguageTag, Value: "base" }:
                    namespaces.DeclareBase(Expect(TokenKind.Iri, "an IRI"));
                    break;
                case { Kind: TokenKind.Version } or { Kind: TokenKind.LanguageTag, Value: "version" }:
                    Expect(TokenKind.String, "a version");
                    break;
                case { Kind: not TokenKind.Dot }:
                    ReadStatement(first);
                    break;
            }
        }

        return subjects;
    }

    /// <summary>Only its end has a lone dot, at any depth of brackets.</summary>
    private void ReadStatement(Lexeme first)
    {
        string? subject = IriOf(first), predicate = null;
        bool isOntology = false;
        for (Lexeme previous = first, token = Next(); token.Kind != TokenKind.Dot; previous = token, token = Next())
        {
            if (token.Kind == TokenKind.End)
                throw new QueryTextException(Fault.Syntax, token.Span, "Expected '.' at the end of the statement.");
            string? iri = token.Kind == TokenKind.A ? Vocabulary.Type : IriOf(token);
            if (previous == first || previous.Kind == TokenKind.Semicolon)
                predicate = iri;
            else
                isOntology |= predicate == Vocabulary.Type && iri == OntologyReader.OwlOntology;
        }

        if (subject is not null)
            subjects.Add(new(subject, isOntology));
    }

    private string? IriOf(Lexeme token) => token.Kind is TokenKind.Iri or TokenKind.PrefixedName
        ? namespaces.Resolve(new IriSyntax(token.Span, token.Value, token.Kind == TokenKind.PrefixedName))
        : null;

    private string Expect(TokenKind kind, string what) =>
        Next() is var token && token.Kind == kind
            ? token.Value
            : throw new QueryTextException(Fault.Syntax, token.Span, $"Expected {what}.");

    private Lexeme Next() => scanner.Next() switch
    {
        { Kind: TokenKind.Error } error => throw new QueryTextException(Fault.Syntax, error.Span, error.Value),
        { Kind: TokenKind.Word } word => throw new QueryTextException(Fault.Syntax, word.Span, $"'{word.Value}' is not a term of Turtle."),
        var token => token,
    };
}
