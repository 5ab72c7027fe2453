using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>One operation of an update request.</summary>
internal abstract record UpdateSyntax(SourceSpan Span) : SyntaxNode(Span);

/// <summary>INSERT DATA.</summary>
internal sealed record InsertDataSyntax(SourceSpan Span, QuadsSyntax Quads) : UpdateSyntax(Span);

/// <summary>DELETE DATA.</summary>
internal sealed record DeleteDataSyntax(SourceSpan Span, QuadsSyntax Quads) : UpdateSyntax(Span);

/// <summary>DELETE WHERE.</summary>
internal sealed record DeleteWhereSyntax(SourceSpan Span, QuadsSyntax Quads) : UpdateSyntax(Span);

/// <summary>DELETE, INSERT or both, with a pattern.</summary>
internal sealed record ModifySyntax(SourceSpan Span, QuadsSyntax? Delete, QuadsSyntax? Insert, DatasetSyntax[] Using, GroupSyntax Where)
    : UpdateSyntax(Span)
{
    public IriSyntax? With { get; init; }
}

/// <summary>LOAD.</summary>
internal sealed record LoadSyntax(SourceSpan Span, bool Silent, IriSyntax Source, IriSyntax? Graph) : UpdateSyntax(Span);

/// <summary>CLEAR, DROP or CREATE.</summary>
internal sealed record ManageSyntax(SourceSpan Span, TokenKind Verb, bool Silent, TargetSyntax Target) : UpdateSyntax(Span);

/// <summary>ADD, MOVE or COPY.</summary>
internal sealed record TransferSyntax(SourceSpan Span, TokenKind Verb, bool Silent, TargetSyntax Source, TargetSyntax Destination)
    : UpdateSyntax(Span);

/// <summary>DEFAULT, NAMED or ALL, or GRAPH or COMPOSITION with a name. A composition that is created has members.</summary>
internal sealed record TargetSyntax(SourceSpan Span, TokenKind Keyword, IriSyntax? Name = null, IriSyntax[]? Members = null)
    : SyntaxNode(Span);
