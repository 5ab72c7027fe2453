using System.Text.Unicode;

namespace QueryCompiler.Formats;

/// <summary>Decodes UTF-8 for a parser that wants characters, and gives the line and column of a byte that is not UTF-8.</summary>
internal sealed class BlockTextReader(Stream stream) : TextReader
{
    // A parser takes its input in pieces no longer than this, and so may run this far ahead of its token.
    private const int ReadAhead = 1 << 20;

    private readonly TextBlockReader blocks = new(stream, wholeLines: false);
    private readonly TextBlock block = new();
    private char[] characters = [];
    private Memory<char> unread;
    private int invalidByte = -1;

    /// <summary>How many more characters may be read before that fails with <see cref="LimitMessage"/>.</summary>
    public long Limit { get; set; } = FormatLimits.MaxTokenBytes;

    public string LimitMessage { get; init; } = FormatLimits.TokenTooLong;

    /// <summary>Whether the reader has asked for more than there is.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>Lets a parser that keeps only its current token take one more.</summary>
    public void AllowNextToken() => Limit = FormatLimits.MaxTokenBytes + ReadAhead;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        while (unread.IsEmpty && !HasEnded)
            DecodeBlock();
        if (Limit < 0)
            throw block.ErrorAt(0, LimitMessage);
        int count = Math.Min(buffer.Length, unread.Length);
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        Limit -= count;
        return count;
    }

    /// <summary>The text of a line, if it lies in the block that was read last.</summary>
    public string? SourceLine(long line)
    {
        ReadOnlySpan<byte> rest = block.Bytes.AsSpan(0, block.Length);
        for (long current = block.FirstLine; current < line && !rest.IsEmpty; current++)
        {
            rest = rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int end ? rest[end..] : default;
            rest = rest[(rest.StartsWith("\r\n"u8) ? 2 : Math.Min(1, rest.Length))..];
        }

        return line < block.FirstLine || rest.IsEmpty ? null : block.ErrorAt(block.Length - rest.Length, "").SourceLine;
    }

    private void DecodeBlock()
    {
        if (invalidByte >= 0)
            throw TextErrors.NotUtf8(block, invalidByte);
        HasEnded = !blocks.Read(block);
        if (HasEnded)
            return;
        ReadOnlySpan<byte> bytes = block.Bytes.AsSpan(0, block.Length - (block.HasAddedLineBreak ? 1 : 0));
        if (characters.Length < bytes.Length)
            characters = new char[block.Bytes.Length];
        Utf8.ToUtf16(bytes, characters, out int decoded, out int length, replaceInvalidSequences: false);
        invalidByte = decoded < bytes.Length ? decoded : -1;
        unread = characters.AsMemory(0, length);
    }
}
