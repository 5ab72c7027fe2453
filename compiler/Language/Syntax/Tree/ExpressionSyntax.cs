using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>An expression.</summary>
internal abstract record ExpressionSyntax(SourceSpan Span) : SyntaxNode(Span);

/// <summary>Operators of one precedence, applied from left to right.</summary>
internal sealed record ChainSyntax(SourceSpan Span, ExpressionSyntax First, IReadOnlyList<OperationSyntax> Rest) : ExpressionSyntax(Span);

/// <summary>A binary operator with its right operand.</summary>
internal sealed record OperationSyntax(SourceSpan Span, TokenKind Operator, ExpressionSyntax Operand) : SyntaxNode(Span);

/// <summary>Prefix operators, the outermost first.</summary>
internal sealed record UnarySyntax(SourceSpan Span, Lexeme[] Operators, ExpressionSyntax Operand) : ExpressionSyntax(Span);

/// <summary><c>IN</c> or <c>NOT IN</c>.</summary>
internal sealed record InSyntax(SourceSpan Span, ExpressionSyntax Operand, bool Negated, ExpressionSyntax[] Candidates)
    : ExpressionSyntax(Span);

/// <summary><c>EXISTS</c> or <c>NOT EXISTS</c>.</summary>
internal sealed record ExistsSyntax(SourceSpan Span, bool Negated, GroupSyntax Pattern) : ExpressionSyntax(Span);

/// <summary>A call of a function with a keyword.</summary>
internal sealed record CallSyntax(SourceSpan Span, Lexeme Name, ExpressionSyntax[] Arguments) : ExpressionSyntax(Span);

/// <summary>A call of a function or custom aggregate that an IRI names.</summary>
internal sealed record ExtensionCallSyntax(SourceSpan Span, IriSyntax Name, ArgumentsSyntax Arguments) : ExpressionSyntax(Span);

/// <summary>A call of a standard aggregate.</summary>
internal sealed record AggregateSyntax(SourceSpan Span, string Name, ArgumentsSyntax Arguments) : ExpressionSyntax(Span);

/// <summary>The brackets of a call that may be an aggregate. <c>(*)</c> has no values.</summary>
internal sealed record ArgumentsSyntax(SourceSpan Span, bool Distinct, ExpressionSyntax[] Values, string? Separator = null)
    : SyntaxNode(Span);
