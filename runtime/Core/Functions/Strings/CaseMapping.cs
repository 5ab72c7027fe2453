using System.Buffers;
using System.Globalization;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Functions;

/// <summary>
/// Unicode's full case conversion, without regard to language, as XPath's <c>upper-case</c> and <c>lower-case</c> ask.
/// .NET's own conversion maps one character to one, and its tables depend on the machine.
/// </summary>
internal static class CaseMapping
{
    private const int CapitalIWithDot = 0x130;
    private const int CapitalSigma = 0x3A3;
    private const int FinalSigma = 0x3C2;

    public static ReadOnlySpan<byte> ToUpper(ReadOnlySpan<byte> utf8, ByteBuffer output)
    {
        Ascii.ToUpper(utf8, output.Extend(utf8.Length), out int position);
        output.Length = position;
        while (position < utf8.Length)
        {
            int next = CodePoints.Read(utf8, ref position);
            if (next >= 0x80 && CaseTables.LongUpper(next) is string expansion)
                output.Append(expansion);
            else
                CodePoints.Append(ToUpper(next), output);
        }

        return output.From(0);
    }

    public static ReadOnlySpan<byte> ToLower(ReadOnlySpan<byte> utf8, ByteBuffer output) =>
        Ascii.ToLower(utf8, output.Extend(utf8.Length), out int done) == OperationStatus.Done
            ? output.From(0)
            : ToLower(utf8, done, output);

    /// <summary>The one code point that is the upper case of another, or that same one if there is none.</summary>
    public static int ToUpper(int codePoint) => Map(CaseTables.Upper, codePoint);

    /// <summary>The one code point that is the lower case of another, or that same one if there is none.</summary>
    public static int ToLower(int codePoint) => Map(CaseTables.Lower, codePoint);

    private static ReadOnlySpan<byte> ToLower(ReadOnlySpan<byte> utf8, int position, ByteBuffer output)
    {
        output.Length = position;
        while (position < utf8.Length)
        {
            int start = position;
            int next = CodePoints.Read(utf8, ref position);
            if (next == CapitalIWithDot)
                output.Append("i\u0307"u8);
            else if (next == CapitalSigma && EndsWord(utf8[..start], utf8[position..]))
                CodePoints.Append(FinalSigma, output);
            else
                CodePoints.Append(ToLower(next), output);
        }

        return output.From(0);
    }

    private static int Map(ReadOnlySpan<int> runs, int codePoint)
    {
        // The first run is that of ASCII's letters, and most text needs no other.
        int low = 0;
        int high = codePoint < 0x80 ? 0 : (runs.Length / CaseTables.RunLength) - 1;
        while (low <= high)
        {
            int middle = (low + high) / 2;
            ReadOnlySpan<int> run = runs.Slice(middle * CaseTables.RunLength, CaseTables.RunLength);
            if (codePoint < run[0])
                high = middle - 1;
            else if (codePoint > run[1])
                low = middle + 1;
            else
                return ((codePoint - run[0]) & (run[2] - 1)) == 0 ? codePoint + run[3] : codePoint;
        }

        return codePoint;
    }

    /// <summary>Unicode's condition Final_Sigma, for a letter between two texts.</summary>
    private static bool EndsWord(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after) =>
        NearestIsCased(before, forwards: false) && !NearestIsCased(after, forwards: true);

    /// <summary>Whether a cased letter comes next, past accents and the punctuation within words.</summary>
    private static bool NearestIsCased(ReadOnlySpan<byte> utf8, bool forwards)
    {
        while (!utf8.IsEmpty)
        {
            _ = forwards ? Rune.DecodeFromUtf8(utf8, out Rune rune, out int length) : Rune.DecodeLastFromUtf8(utf8, out rune, out length);
            utf8 = forwards ? utf8[length..] : utf8[..^length];
            UnicodeCategory category = Rune.GetUnicodeCategory(rune);
            bool isIgnorable = rune.Value is '\'' or '.' or ':' or '\u00B7' or '\u0387' or '\u2018' or '\u2019'
                || category is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format
                    or UnicodeCategory.ModifierLetter or UnicodeCategory.ModifierSymbol;
            if (!isIgnorable)
                return category is UnicodeCategory.UppercaseLetter or UnicodeCategory.LowercaseLetter or UnicodeCategory.TitlecaseLetter;
        }

        return false;
    }
}
