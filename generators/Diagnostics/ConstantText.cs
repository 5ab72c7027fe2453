using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Diagnostics;

/// <summary>Finds where a stretch of a constant string is written, through concatenation, interpolation and named constants.</summary>
internal sealed class ConstantText(ExpressionSyntax expression, Compilation compilation)
{
    public Location Locate(SourceSpan span)
    {
        ExpressionSyntax part = expression;
        while (Narrow(part, span) is var (inner, innerSpan))
            (part, span) = (inner, innerSpan);
        TextSpan? found = part is LiteralExpressionSyntax { Token: { Value: string } token }
            ? StringLiterals.Locate(token, span)
            : Search(part, span);
        return Location.Create(part.SyntaxTree, found ?? part.Span);
    }

    private static List<int> Occurrences(string text, string sought)
    {
        List<int> places = [];
        for (int at = text.IndexOf(sought, StringComparison.Ordinal); at >= 0; at = text.IndexOf(sought, at + 1, StringComparison.Ordinal))
            places.Add(at);
        return places;
    }

    /// <summary>The smaller expression in which the stretch starts, and the stretch within that one's value.</summary>
    private (ExpressionSyntax Part, SourceSpan Span)? Narrow(ExpressionSyntax part, SourceSpan span)
    {
        switch (part)
        {
            case ParenthesizedExpressionSyntax parenthesized:
                return (parenthesized.Expression, span);
            case BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression):
                int left = ValueOf(sum.Left).Length;
                return span.Start < left
                    ? (sum.Left, span with { Length = Math.Min(span.Length, left - span.Start) })
                    : (sum.Right, span with { Start = span.Start - left });
            case InterpolatedStringExpressionSyntax interpolated:
                foreach (InterpolationSyntax hole in interpolated.Contents.OfType<InterpolationSyntax>())
                {
                    string value = ValueOf(hole.Expression);
                    if (value != "" && Occurrences(ValueOf(part), value) is [var start]
                        && span.Start >= start && span.End <= start + value.Length)
                        return (hole.Expression, span with { Start = span.Start - start });
                }

                return null;
            case IdentifierNameSyntax or MemberAccessExpressionSyntax:
                // In an editor, a constant of another project has syntax too, which this compilation cannot report on.
                return ModelOf(part).GetSymbolInfo(part).Symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                    is VariableDeclaratorSyntax { Initializer.Value: var definition }
                    && compilation.ContainsSyntaxTree(definition.SyntaxTree)
                    ? (definition, span)
                    : null;
            default:
                return null;
        }
    }

    /// <summary>Finds the stretch by its characters, if the expression spells them as often as its value has them.</summary>
    private TextSpan? Search(ExpressionSyntax part, SourceSpan span)
    {
        string value = ValueOf(part);
        if (span.Length == 0 || span.End > value.Length)
            return null;
        string sought = value.Substring(span.Start, span.Length);
        List<int> inValue = Occurrences(value, sought), inSource = Occurrences(part.ToString(), sought);
        return inValue.Count == inSource.Count ? new TextSpan(part.SpanStart + inSource[inValue.IndexOf(span.Start)], span.Length) : null;
    }

    private string ValueOf(ExpressionSyntax part) => ModelOf(part).GetConstantValue(part).Value as string ?? "";

    private SemanticModel ModelOf(SyntaxNode node) => compilation.GetSemanticModel(node.SyntaxTree);
}
