using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace QueryCompiler.Formats;

// The tokens between delimiters, which may hold escapes: IRIs and strings.
internal sealed partial class TurtleLexer
{
    /// <summary>
    /// Whether an escape may put a space, a control character or an angle bracket into an IRI. Turtle forbids it.
    /// The line formats do not, which lets them carry any IRI that a program made.
    /// </summary>
    public bool AllowsAnyIriEscape { get; init; }

    /// <summary>Reads IRIREF from its opening bracket, without resolving it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadIriReference()
    {
        byte[] text = bytes;
        int start = position + 1;
        int stop = start;
        uint stops;
        while ((stops = TurtleCharacters.IriStops(Vector128.Create(text, stop))) == 0)
            stop += Vector128<byte>.Count;
        stop += BitOperations.TrailingZeroCount(stops);
        if (text[stop] != '>')
            return ReadEscapedIriReference();
        position = stop + 1;
        return text.AsSpan(start, stop - start);
    }

    /// <summary>Reads a string in any of Turtle's four kinds of quotes, from the opening one.</summary>
    public ReadOnlySpan<byte> ReadString(bool allowLong)
    {
        byte[] text = bytes;
        byte quote = text[position];
        int start = position + 1;
        if (allowLong && text[start] == quote && text[start + 1] == quote)
            return ReadEscapedString(quoteCount: 3);
        int stop = start;
        uint stops = 0;
        while (stop < end && (stops = TurtleCharacters.StringStops(Vector128.Create(text, stop), quote)) == 0)
            stop += Vector128<byte>.Count;
        stop += BitOperations.TrailingZeroCount(stops);
        if (stop >= end || text[stop] != quote)
            return ReadEscapedString(quoteCount: 1);
        position = stop + 1;
        return text.AsSpan(start, stop - start);
    }

    private ReadOnlySpan<byte> ReadEscapedIriReference()
    {
        int start = Scratch.Length;
        position++;
        while (true)
        {
            CopyToScratch(Rest.IndexOfAny(TurtleCharacters.NotInIri));
            if (TryRead(">"u8))
                return Scratch.From(start);
            if (Peek(0) != '\\')
                throw Expected(Peek(0) is (byte)'\n' or (byte)'\r' ? "'>' to end the IRI" : $"'>' (within an IRI, write %{Peek(0):X2})");
            int escape = position++;
            Rune rune = ReadNumericEscape("'u' or 'U' after a backslash in an IRI");
            if (!AllowsAnyIriEscape && rune.Value is <= ' ' or '<' or '>')
                throw Error($"An IRI cannot hold U+{rune.Value:X4}, even as an escape. Write it as %{rune.Value:X2}.", escape);
            rune.EncodeToUtf8(Scratch.Extend(rune.Utf8SequenceLength));
        }
    }

    private ReadOnlySpan<byte> ReadEscapedString(int quoteCount)
    {
        ReadOnlySpan<byte> quotes = bytes.AsSpan(position, quoteCount);
        ReadOnlySpan<byte> stops = [quotes[0], (byte)'\\', (byte)'\n', (byte)'\r'];
        (TextBlock firstBlock, int firstOffset, int start) = (block, position, Scratch.Length);
        position += quoteCount;
        while (true)
        {
            int length = Rest.IndexOfAny(quoteCount == 1 ? stops : stops[..2]);
            CopyToScratch(length < 0 ? end - position : length);
            if (Scratch.Length - start > FormatLimits.MaxTokenBytes)
                throw firstBlock.ErrorAt(firstOffset, FormatLimits.TokenTooLong);
            if (length < 0)
            {
                if (!NextBlock())
                    throw firstBlock.ErrorAt(firstOffset, $"The string that starts here never ends. {TextErrors.CutOff}");
            }
            else if (TryRead(quotes))
            {
                return Scratch.From(start);
            }
            else if (TryRead("\\"u8))
            {
                ReadStringEscape();
            }
            else if (quoteCount == 1)
            {
                throw Expected($"the closing {(char)quotes[0]} of the string (a line break in it is written \\n)");
            }
            else
            {
                CopyToScratch(1);
            }
        }
    }

    private void ReadStringEscape()
    {
        int index = "tbnrf\"'\\"u8.IndexOf(Peek(0));
        if (index >= 0)
        {
            Scratch.Append("\t\b\n\r\f\"'\\"u8[index]);
            position++;
            return;
        }

        Rune rune = ReadNumericEscape("one of t b n r f \" ' \\ u U after a backslash");
        rune.EncodeToUtf8(Scratch.Extend(rune.Utf8SequenceLength));
    }

    /// <summary>Reads UCHAR after its backslash.</summary>
    private Rune ReadNumericEscape(string expectation)
    {
        int start = position - 1;
        uint value = ReadHexadecimal(expectation);

        // Programs in Java write a character beyond U+FFFF as two escapes. Only RDF 1.2 says that they must not.
        if (value is >= 0xD800 and <= 0xDBFF && Version != RdfVersion.Rdf12 && TryRead("\\"u8)
            && ReadHexadecimal(expectation) is >= 0xDC00 and <= 0xDFFF and uint low)
        {
            return new Rune((char)value, (char)low);
        }

        return Rune.TryCreate(value, out Rune rune)
            ? rune
            : throw Error($"The escape names U+{value:X4}, which is not a character.", start);
    }

    private uint ReadHexadecimal(string expectation)
    {
        int count = TryRead("u"u8) ? 4 : TryRead("U"u8) ? 8 : throw Expected(expectation);
        for (int i = 0; i < count; i++)
        {
            if (!char.IsAsciiHexDigit((char)Peek(i)))
                throw Expected($"{count} hexadecimal digits");
        }

        position += count;
        return uint.Parse(bytes.AsSpan(position - count, count), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
    }

    private void CopyToScratch(int count)
    {
        Scratch.Append(Rest[..count]);
        position += count;
    }
}
