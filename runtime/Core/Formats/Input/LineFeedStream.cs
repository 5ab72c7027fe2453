namespace QueryCompiler.Formats;

/// <summary>
/// Gives a text that was saved with CRLF or CR the LF that it was written with. Only a string in triple quotes can tell the difference,
/// and it should not depend on where the file was checked out. A text with LF keeps every CR, since there somebody meant it.
/// </summary>
internal sealed class LineFeedStream : ForwardStream
{
    private const byte CR = (byte)'\r';
    private const byte LF = (byte)'\n';

    private readonly PeekableStream source;
    private readonly bool loneCREndsLine;

    private LineFeedStream(PeekableStream source, bool loneCREndsLine) => (this.source, this.loneCREndsLine) = (source, loneCREndsLine);

    /// <summary>The text with LF, or <paramref name="text"/> itself unless all lines at its start end in CRLF, or all in CR.</summary>
    public static Stream Over(PeekableStream text)
    {
        ReadOnlySpan<byte> head = text.Peek(FormatDetector.HeadLength);
        return HasCROutsideLongStrings(head) && head.Count(LF) == head.Count("\r\n"u8)
            ? new LineFeedStream(text, loneCREndsLine: !head.Contains(LF))
            : text;
    }

    public override int Read(Span<byte> buffer)
    {
        int count = source.Read(buffer);
        if (buffer[..count].EndsWith(CR) && source.TrySkip([LF]))
            buffer[count - 1] = LF;

        int length = 0;
        ReadOnlySpan<byte> rest = buffer[..count];
        for (int end; (end = rest.IndexOf("\r\n"u8)) >= 0; rest = rest[(end + 1)..])
        {
            rest[..end].CopyTo(buffer[length..]);
            length += end;
        }

        rest.CopyTo(buffer[length..]);
        length += rest.Length;
        if (loneCREndsLine)
            buffer[..length].Replace(CR, LF);
        return length;
    }

    private static bool HasCROutsideLongStrings(ReadOnlySpan<byte> text)
    {
        for (int next; (next = text.IndexOfAny("\r\"'"u8)) >= 0;)
        {
            text = text[next..];
            if (text[0] == CR)
                return true;
            if (!text.StartsWith("\"\"\""u8) && !text.StartsWith("'''"u8))
                text = text[1..];
            else
                text = text[3..].IndexOf(text[..3]) is >= 0 and int length ? text[(length + 6)..] : default;
        }

        return false;
    }
}
