namespace QueryCompiler.Language.Syntax;

/// <summary>The character classes of SPARQL 1.1 section 19.8, over UTF-16 units.</summary>
internal static class Characters
{
    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    public static bool IsLetterOrDigit(char c) => IsLetter(c) || IsDigit(c);

    public static bool IsHexDigit(char c) => IsDigit(c) || c is (>= 'a' and <= 'f') or (>= 'A' and <= 'F');

    /// <summary>PN_CHARS_BASE. The surrogates are those of U+10000 to U+EFFFF.</summary>
    public static bool StartsPrefix(char c) => IsLetter(c) || (c >= '\u00C0' && c is
        (<= '\u02FF' and not ('\u00D7' or '\u00F7')) or (>= '\u0370' and <= '\u1FFF' and not '\u037E') or '\u200C' or '\u200D'
        or (>= '\u2070' and <= '\u218F') or (>= '\u2C00' and <= '\u2FEF') or (>= '\u3001' and <= '\uDB7F')
        or (>= '\uDC00' and <= '\uDFFF') or (>= '\uF900' and <= '\uFDCF') or (>= '\uFDF0' and <= '\uFFFD'));

    /// <summary>PN_CHARS_U or a digit: the start of a variable's name, a blank node's label or a local name.</summary>
    public static bool StartsName(char c) => StartsPrefix(c) || c == '_' || IsDigit(c);

    /// <summary>The later characters of VARNAME.</summary>
    public static bool ContinuesVariable(char c) => StartsName(c) || c is '\u00B7' or (>= '\u0300' and <= '\u036F') or '\u203F' or '\u2040';

    /// <summary>PN_CHARS.</summary>
    public static bool ContinuesName(char c) => ContinuesVariable(c) || c == '-';

    /// <summary>What may follow the backslash of PN_LOCAL_ESC.</summary>
    public static bool IsLocalEscape(char c) => "_~.-!$&'()*+,;=/?#@%".Contains(c);

    /// <summary>What may stand between the brackets of IRIREF.</summary>
    public static bool IsIriCharacter(char c) => c > ' ' && c is not ('<' or '>' or '"' or '{' or '}' or '|' or '^' or '`' or '\\');
}
