using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>A subject with all that is said of it.</summary>
internal sealed record TriplesSyntax(SourceSpan Span, TermSyntax Subject, PropertySyntax[] Properties) : PatternSyntax(Span);

/// <summary>A predicate, which is a <see cref="TermSyntax"/> or a <see cref="PathSyntax"/>, and its objects.</summary>
internal sealed record PropertySyntax(SourceSpan Span, SyntaxNode Verb, ObjectSyntax[] Objects) : SyntaxNode(Span);

/// <summary>An object, and the reifiers and annotation blocks after it.</summary>
internal sealed record ObjectSyntax(SourceSpan Span, TermSyntax Term, SyntaxNode[] Annotations) : SyntaxNode(Span);

/// <summary><c>~ name</c>, or <c>~</c> alone.</summary>
internal sealed record ReifierSyntax(SourceSpan Span, TermSyntax? Name) : SyntaxNode(Span);

/// <summary><c>{| :p :o |}</c>.</summary>
internal sealed record AnnotationSyntax(SourceSpan Span, PropertySyntax[] Properties) : SyntaxNode(Span);

/// <summary>The braces of a template or of data. Each part is a <see cref="TriplesSyntax"/> or a <see cref="GraphBlockSyntax"/>.</summary>
internal sealed record QuadsSyntax(SourceSpan Span, SyntaxNode[] Parts) : SyntaxNode(Span);

/// <summary><c>GRAPH name { triples }</c>. In a CONSTRUCT template the keyword, or both it and the name, may be left out.</summary>
internal sealed record GraphBlockSyntax(SourceSpan Span, bool HasKeyword, TermSyntax? Name, TriplesSyntax[] Triples) : SyntaxNode(Span);
