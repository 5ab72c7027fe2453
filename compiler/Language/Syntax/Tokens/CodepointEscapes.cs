using System.Globalization;
using System.Text;

namespace QueryCompiler.Language.Syntax;

/// <summary>The escapes <c>\uXXXX</c> and <c>\UXXXXXXXX</c>, SPARQL 1.1 section 19.2.</summary>
internal static class CodepointEscapes
{
    /// <summary>The length of the well-formed escape at <paramref name="start"/>, or 0 if there is none.</summary>
    public static int Read(string text, int start, out int codepoint)
    {
        codepoint = 0;
        if (start + 1 >= text.Length || text[start] != '\\' || text[start + 1] is not ('u' or 'U'))
            return 0;

        int length = text[start + 1] == 'u' ? 6 : 10;
        if (start + length > text.Length)
            return 0;

        string digits = text.Substring(start + 2, length - 2);
        return digits.All(Characters.IsHexDigit)
            && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out codepoint) ? length : 0;
    }

    public static bool IsScalar(int codepoint) => codepoint is (>= 0 and < 0xD800) or (> 0xDFFF and <= 0x10FFFF);

    /// <summary>
    /// Replaces the escapes throughout a text, as SPARQL 1.1 does before it parses. Those that would end a string
    /// or start another escape are left for the scanner.
    /// </summary>
    /// <param name="text">The text as written.</param>
    /// <param name="origins">For each offset of the result, its end included, the offset in <paramref name="text"/>.</param>
    public static string Replace(string text, out List<int> origins)
    {
        var result = new StringBuilder(text.Length);
        origins = new List<int>(text.Length + 1);
        bool afterBackslash = false;
        for (int i = 0; i < text.Length;)
        {
            int length = Read(text, i, out int codepoint);
            bool replace = length > 0 && !afterBackslash && IsScalar(codepoint) && codepoint is not ('"' or '\'' or '\\' or '\n' or '\r');
            if (replace)
                result.Append(char.ConvertFromUtf32(codepoint));
            else
                result.Append(text[i]);

            while (origins.Count < result.Length)
                origins.Add(i);
            afterBackslash = !replace && !afterBackslash && text[i] == '\\';
            i += replace ? length : 1;
        }

        origins.Add(text.Length);
        return result.ToString();
    }
}
