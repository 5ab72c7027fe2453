using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>A property path that is more than an IRI. Each operand is a path or an <see cref="IriSyntax"/>.</summary>
internal abstract record PathSyntax(SourceSpan Span) : SyntaxNode(Span);

/// <summary><c>a|b</c>.</summary>
internal sealed record AlternativePathSyntax(SourceSpan Span, SyntaxNode[] Choices) : PathSyntax(Span);

/// <summary><c>a/b</c>.</summary>
internal sealed record SequencePathSyntax(SourceSpan Span, SyntaxNode[] Steps) : PathSyntax(Span);

/// <summary><c>^a</c>.</summary>
internal sealed record InversePathSyntax(SourceSpan Span, SyntaxNode Path) : PathSyntax(Span);

/// <summary><c>a?</c>, <c>a*</c> or <c>a+</c>.</summary>
internal sealed record RepeatedPathSyntax(SourceSpan Span, SyntaxNode Path, TokenKind Modifier) : PathSyntax(Span);

/// <summary><c>!(a|^b)</c>.</summary>
internal sealed record NegatedPathSyntax(SourceSpan Span, SyntaxNode[] Members) : PathSyntax(Span);

/// <summary><c>(a)</c>, which is a path even around one IRI, and so has no place in a template.</summary>
internal sealed record BracketedPathSyntax(SourceSpan Span, SyntaxNode Path) : PathSyntax(Span);
