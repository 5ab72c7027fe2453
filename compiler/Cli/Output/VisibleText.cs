using System.Globalization;
using System.Text;

namespace QueryCompiler.Cli;

/// <summary>Keeps data from steering the terminal that shows it.</summary>
internal static class VisibleText
{
    /// <summary>The text with escapes in place of control characters, line separators and overrides of the writing direction.</summary>
    public static string Of(string text)
    {
        if (!text.Any(IsHidden))
            return text;
        var visible = new StringBuilder();
        foreach (char next in text)
        {
            if (!IsHidden(next))
                visible.Append(next);
            else if ("\t\n\r".IndexOf(next) is >= 0 and int known)
                visible.Append('\\').Append("tnr"[known]);
            else
                visible.Append(CultureInfo.InvariantCulture, $"\\u{(int)next:X4}");
        }

        return visible.ToString();
    }

    private static bool IsHidden(char next) =>
        char.IsControl(next) || next is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
