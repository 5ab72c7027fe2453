using System.Runtime.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>
/// Turtle's INTEGER, DECIMAL and DOUBLE, for the reader and for the writer, which may shorten only what reads back the same.
/// </summary>
internal static class TurtleNumber
{
    /// <summary>The length of the number that starts <paramref name="text"/>, or 0.</summary>
    public static int Measure(ReadOnlySpan<byte> text, out TermKind kind)
    {
        int digitsStart = SkipSign(text, 0);
        int end = SkipDigits(text, digitsStart);
        bool hasDigits = end > digitsStart;
        kind = TermKind.Integer;
        if (end < text.Length && text[end] == '.')
        {
            int fractionEnd = SkipDigits(text, end + 1);
            if (fractionEnd > end + 1 || (hasDigits && SkipExponent(text, fractionEnd) > fractionEnd))
                (kind, end, hasDigits) = (TermKind.Decimal, fractionEnd, true);
        }

        int exponentEnd = SkipExponent(text, end);
        if (exponentEnd > end)
            kind = TermKind.Double;
        return hasDigits ? exponentEnd : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipExponent(ReadOnlySpan<byte> text, int start)
    {
        if (start == text.Length || (text[start] | 0x20) != 'e')
            return start;
        int digitsStart = SkipSign(text, start + 1);
        int end = SkipDigits(text, digitsStart);
        return end > digitsStart ? end : start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipSign(ReadOnlySpan<byte> text, int start) => text[start..] is [(byte)'+' or (byte)'-', ..] ? start + 1 : start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipDigits(ReadOnlySpan<byte> text, int start)
    {
        while (start < text.Length && TurtleCharacters.IsDigit(text[start]))
            start++;
        return start;
    }
}
