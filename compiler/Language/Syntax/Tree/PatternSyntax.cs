using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>One element of a group graph pattern.</summary>
internal abstract record PatternSyntax(SourceSpan Span) : SyntaxNode(Span);

/// <summary><c>{ elements }</c>.</summary>
internal sealed record GroupSyntax(SourceSpan Span, PatternSyntax[] Elements) : PatternSyntax(Span);

/// <summary>A subquery, which is the only element of its group.</summary>
internal sealed record SubquerySyntax(SourceSpan Span, QuerySyntax Query) : PatternSyntax(Span);

/// <summary>Two or more groups with UNION between them.</summary>
internal sealed record UnionSyntax(SourceSpan Span, GroupSyntax[] Branches) : PatternSyntax(Span);

/// <summary><c>OPTIONAL { }</c>.</summary>
internal sealed record OptionalSyntax(SourceSpan Span, GroupSyntax Pattern) : PatternSyntax(Span);

/// <summary><c>MINUS { }</c>.</summary>
internal sealed record MinusSyntax(SourceSpan Span, GroupSyntax Pattern) : PatternSyntax(Span);

/// <summary><c>LATERAL { }</c>.</summary>
internal sealed record LateralSyntax(SourceSpan Span, SourceSpan Keyword, GroupSyntax Pattern) : PatternSyntax(Span);

/// <summary><c>GRAPH name { }</c>.</summary>
internal sealed record GraphSyntax(SourceSpan Span, TermSyntax Name, GroupSyntax Pattern) : PatternSyntax(Span);

/// <summary><c>SERVICE endpoint { }</c>.</summary>
internal sealed record ServiceSyntax(SourceSpan Span, bool Silent, TermSyntax Endpoint, GroupSyntax Pattern) : PatternSyntax(Span);

/// <summary><c>FILTER condition</c>.</summary>
internal sealed record FilterSyntax(SourceSpan Span, ExpressionSyntax Condition) : PatternSyntax(Span);

/// <summary><c>BIND (value AS ?variable)</c>.</summary>
internal sealed record BindSyntax(SourceSpan Span, ExpressionSyntax Value, VariableSyntax Variable) : PatternSyntax(Span);

/// <summary><c>VALUES</c>.</summary>
internal sealed record ValuesSyntax(SourceSpan Span, VariableSyntax[] Variables, RowSyntax[] Rows) : PatternSyntax(Span);

/// <summary>One row of VALUES. A null cell is UNDEF.</summary>
internal sealed record RowSyntax(SourceSpan Span, TermSyntax?[] Cells) : SyntaxNode(Span);
