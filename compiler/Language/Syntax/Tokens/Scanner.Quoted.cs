using System.Text;
using QueryCompiler.Language.Text;
using static QueryCompiler.Language.Syntax.Characters;

namespace QueryCompiler.Language.Syntax;

// The tokens that have delimiters and escapes: IRIs and strings.
internal sealed partial class Scanner
{
    /// <summary>The first character written as two escaped surrogates, which programs do and SPARQL 1.2 forbids.</summary>
    public SourceSpan? EscapedSurrogatePair { get; private set; }

    private Lexeme IriOrSymbol()
    {
        int end = EndOfIri(start);
        if (end > 0)
            return Iri(end);

        // '?a<<iri>' is a comparison in standard SPARQL, and must stay one.
        end = At(start + 1) == '<' ? EndOfIri(start + 1) : 0;
        return end > 0 && At(end) != '>' ? Token(TokenKind.Less, start + 1, "<") : Symbol();
    }

    /// <summary>The end of the IRIREF whose bracket is at <paramref name="first"/>, or 0 if it is none.</summary>
    private int EndOfIri(int first)
    {
        int i = first + 1;
        while (IsIriCharacter(At(i)) || (At(i) == '\\' && At(i + 1) is 'u' or 'U'))
            i++;
        return At(i) == '>' ? i + 1 : 0;
    }

    private Lexeme Iri(int end)
    {
        var iri = Unescape(TokenKind.Iri, end, delimiter: 1);
        bool hadEscapes = iri.Kind == TokenKind.Iri && iri.Value.Length != iri.Span.Length - 2;
        return hadEscapes && !iri.Value.All(IsIriCharacter)
            ? Error(start, end - start, "An IRI cannot hold a space, a control character or any of <>\"{}|^`\\, even as an escape.")
            : iri;
    }

    private Lexeme String()
    {
        char quote = text[start];
        bool isLong = At(start + 1) == quote && At(start + 2) == quote;
        int delimiter = isLong ? 3 : 1;
        for (int i = start + delimiter; i < text.Length; i++)
        {
            char c = text[i];
            if (c == quote && (!isLong || (At(i + 1) == quote && At(i + 2) == quote)))
                return Unescape(isLong ? TokenKind.LongString : TokenKind.String, i + delimiter, delimiter);
            if (c is '\n' or '\r' && !isLong)
                return Error(start, i - start, "The string is not closed on its line. Write a line break as \\n, or use triple quotes.");
            if (c == '\\')
                i++;
        }

        return Error(start, delimiter, "The string is never closed.");
    }

    private Lexeme Unescape(TokenKind kind, int end, int delimiter)
    {
        int first = start + delimiter;
        int stop = end - delimiter;
        if (text.IndexOf('\\', first, stop - first) < 0)
            return Token(kind, end, text[first..stop]);

        var value = new StringBuilder(stop - first);
        for (int i = first; i < stop;)
        {
            if (text[i] != '\\')
            {
                value.Append(text[i++]);
            }
            else if ("tbnrf\"'\\".IndexOf(text[i + 1]) is >= 0 and var index)
            {
                value.Append("\t\b\n\r\f\"'\\"[index]);
                i += 2;
            }
            else if (AppendCodepoint(value, i) is > 0 and var length)
            {
                i += length;
            }
            else
            {
                return BadEscape(i);
            }
        }

        return Token(kind, end, value.ToString());
    }

    /// <summary>Decodes the escape at <paramref name="first"/> and returns its length, or 0 if it gives no character.</summary>
    private int AppendCodepoint(StringBuilder value, int first)
    {
        int length = CodepointEscapes.Read(text, first, out int codepoint);
        if (length > 0 && CodepointEscapes.IsScalar(codepoint))
        {
            value.Append(char.ConvertFromUtf32(codepoint));
            return length;
        }

        if (length != 6 || CodepointEscapes.Read(text, first + 6, out int low) != 6 || !char.IsSurrogatePair((char)codepoint, (char)low))
            return 0;

        value.Append((char)codepoint).Append((char)low);
        EscapedSurrogatePair ??= new SourceSpan(first, 12);
        return 12;
    }

    private Lexeme BadEscape(int first)
    {
        if (CodepointEscapes.Read(text, first, out _) is > 0 and var length)
            return Error(first, length, $"The escape {text.Substring(first, length)} is not a Unicode character.");

        return Error(first, 2, text[first + 1] switch
        {
            'u' => "Expected four hexadecimal digits after \\u.",
            'U' => "Expected eight hexadecimal digits after \\U.",
            _ => $"A backslash cannot escape {Describe(first + 1)}. Write \\\\ for the backslash itself, also in a regular expression.",
        });
    }
}
