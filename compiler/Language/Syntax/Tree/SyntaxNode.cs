using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>
/// A node of the syntax tree. The tree is the same in every dialect, and its names are not yet resolved.
/// What repeats is a list, so the tree is only as deep as the text's brackets.
/// </summary>
internal abstract record SyntaxNode(SourceSpan Span);

/// <summary>A whole text: declarations followed by one query, or declarations and update operations in any order.</summary>
internal sealed record RequestSyntax(SourceSpan Span, SyntaxNode[] Parts) : SyntaxNode(Span)
{
    /// <inheritdoc cref="TokenizedText.Sparql11Escape"/>
    public SourceSpan? Sparql11Escape { get; init; }
}

/// <summary>One line of the prologue.</summary>
internal abstract record DeclarationSyntax(SourceSpan Span) : SyntaxNode(Span);

/// <summary><c>BASE iri</c>.</summary>
internal sealed record BaseSyntax(SourceSpan Span, string Iri) : DeclarationSyntax(Span);

/// <summary><c>PREFIX name: iri</c>.</summary>
internal sealed record PrefixSyntax(SourceSpan Span, string Prefix, string Iri) : DeclarationSyntax(Span);

/// <summary><c>VERSION "1.2"</c>.</summary>
internal sealed record VersionSyntax(SourceSpan Span, string Version) : DeclarationSyntax(Span);
