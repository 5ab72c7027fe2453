using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>What can stand as a subject or an object.</summary>
internal abstract record TermSyntax(SourceSpan Span) : ExpressionSyntax(Span);

/// <summary><c>?name</c> or <c>$name</c>.</summary>
internal sealed record VariableSyntax(SourceSpan Span, string Name) : TermSyntax(Span);

/// <summary>An IRI in brackets or the keyword <c>a</c>; or, if <paramref name="IsPrefixed"/>, a prefixed name.</summary>
internal sealed record IriSyntax(SourceSpan Span, string Text, bool IsPrefixed) : TermSyntax(Span);

/// <summary>A string, with at most one of a language tag and a datatype. The tag may end in a base direction.</summary>
internal sealed record StringSyntax(SourceSpan Span, string Value, string? Tag, IriSyntax? Datatype) : TermSyntax(Span);

/// <summary>A number or a boolean, whose form gives its datatype.</summary>
internal sealed record BareLiteralSyntax(SourceSpan Span, string Text) : TermSyntax(Span);

/// <summary><c>_:label</c>, or <c>[]</c> with no label.</summary>
internal sealed record BlankNodeSyntax(SourceSpan Span, string? Label) : TermSyntax(Span);

/// <summary><c>[ :p :o ]</c>.</summary>
internal sealed record PropertyListSyntax(SourceSpan Span, PropertySyntax[] Properties) : TermSyntax(Span);

/// <summary><c>( :a :b )</c>.</summary>
internal sealed record CollectionSyntax(SourceSpan Span, TermSyntax[] Items) : TermSyntax(Span);

/// <summary>A triple in brackets.</summary>
internal abstract record NestedTripleSyntax(SourceSpan Span, TermSyntax Subject, TermSyntax Predicate, TermSyntax Object)
    : TermSyntax(Span);

/// <summary><c>&lt;&lt; s p o &gt;&gt;</c>: a quoted triple in RDF-star, a reified triple in SPARQL 1.2.</summary>
internal sealed record QuotedTripleSyntax(
    SourceSpan Span, TermSyntax Subject, TermSyntax Predicate, TermSyntax Object, ReifierSyntax? Reifier)
    : NestedTripleSyntax(Span, Subject, Predicate, Object);

/// <summary><c>&lt;&lt;( s p o )&gt;&gt;</c>.</summary>
internal sealed record TripleTermSyntax(SourceSpan Span, TermSyntax Subject, TermSyntax Predicate, TermSyntax Object)
    : NestedTripleSyntax(Span, Subject, Predicate, Object);
