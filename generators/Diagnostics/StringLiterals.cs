using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Diagnostics;

/// <summary>Maps a stretch of a string's value to the characters of its literal: regular, verbatim or raw.</summary>
internal static class StringLiterals
{
    /// <summary>The stretch in the file, or null if the literal is malformed.</summary>
    public static TextSpan? Locate(SyntaxToken literal, SourceSpan span)
    {
        if (literal.ContainsDiagnostics)
            return null;
        int start = Offset(literal, span.Start, isEnd: false);
        int end = span.Length == 0 ? start : Offset(literal, span.End, isEnd: true);
        return new TextSpan(literal.SpanStart + start, end - start);
    }

    private static int Offset(SyntaxToken literal, int index, bool isEnd) => literal.Kind() switch
    {
        SyntaxKind.SingleLineRawStringLiteralToken => ((literal.Text.Length - literal.ValueText.Length) / 2) + index,
        SyntaxKind.MultiLineRawStringLiteralToken => isEnd ? InLines(literal, index - 1) + 1 : InLines(literal, index),
        _ => InQuotes(literal.Text, index),
    };

    /// <summary>Each line of the value is the end of a line of the literal, whose first line has only the quotes.</summary>
    private static int InLines(SyntaxToken literal, int index)
    {
        TextLine line = SourceText.From(literal.ValueText).Lines.GetLineFromPosition(index);
        return SourceText.From(literal.Text).Lines[line.LineNumber + 1].End - (line.End - index);
    }

    private static int InQuotes(string text, int index)
    {
        bool isVerbatim = text[0] == '@';
        int offset = isVerbatim ? 2 : 1;
        while (index > 0)
        {
            (int written, int meant) = isVerbatim ? (text[offset] == '"' ? 2 : 1, 1) : Escape(text, offset);
            (offset, index) = (offset + written, index - meant);
        }

        return offset;
    }

    /// <summary>How many characters the next part of a regular literal takes, and how many it stands for.</summary>
    private static (int Written, int Meant) Escape(string text, int offset) => text[offset] != '\\' ? (1, 1) : text[offset + 1] switch
    {
        'u' => (6, 1),
        'U' => (10, text.Substring(offset + 2, 4) == "0000" ? 1 : 2),
        'x' => (2 + text.Skip(offset + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(), 1),
        _ => (2, 1),
    };
}
