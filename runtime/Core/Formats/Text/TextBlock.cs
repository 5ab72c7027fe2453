using System.Text;

namespace QueryCompiler.Formats;

/// <summary>A piece of a text that ends with white space, and knows where in the text it starts.</summary>
internal sealed class TextBlock
{
    /// <summary>Spare bytes after the text, so that a vector can be loaded at any position in it.</summary>
    public const int Padding = 32;

    // A message shows the line from its first column; of a longer line than this, nobody wants to see that.
    private const int MaxShownLineBytes = 4096;

    public byte[] Bytes { get; private set; } = [];

    public int Length { get; set; }

    public int Number { get; set; }

    public long FirstLine { get; set; } = 1;

    /// <summary>How many characters of the first line lie in earlier blocks.</summary>
    public long ColumnsBefore { get; set; }

    /// <summary>Whether the text ends here without a line break, so that the block's last byte is one that was added.</summary>
    public bool HasAddedLineBreak { get; private set; }

    /// <summary>Makes room for this many bytes of text, and keeps those that are there.</summary>
    public void Reserve(int capacity)
    {
        HasAddedLineBreak = false;
        if (Bytes.Length > capacity + Padding)
            return;
        byte[] larger = new byte[capacity + 1 + Padding];
        Bytes.AsSpan(0, Length).CopyTo(larger);
        Bytes = larger;
    }

    public void AddLineBreak()
    {
        Bytes[Length++] = (byte)'\n';
        HasAddedLineBreak = true;
    }

    /// <summary>Replaces the block's text with a copy of <paramref name="text"/>.</summary>
    public void Fill(ReadOnlySpan<byte> text, int capacity)
    {
        Length = 0;
        Reserve(capacity);
        text.CopyTo(Bytes);
        Length = text.Length;
    }

    /// <summary>The line of the byte at <paramref name="offset"/>, and the number of characters before it on that line.</summary>
    public (long Line, long ColumnsBefore) Locate(int offset)
    {
        ReadOnlySpan<byte> before = Bytes.AsSpan(0, offset);
        int lineStart = before.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        int lineBreaks = before.Count((byte)'\n');
        if (before.Contains((byte)'\r'))
            lineBreaks += before.Count((byte)'\r') - before.Count("\r\n"u8);
        return (FirstLine + lineBreaks, (lineStart == 0 ? ColumnsBefore : 0) + Encoding.UTF8.GetCharCount(before[lineStart..]));
    }

    public SyntaxException ErrorAt(int offset, string reason)
    {
        (long line, long columns) = Locate(offset);
        int lineStart = Bytes.AsSpan(0, offset).LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        ReadOnlySpan<byte> text = Bytes.AsSpan(lineStart, Math.Min(Length - lineStart, MaxShownLineBytes));
        if (text.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int lineLength)
            text = text[..lineLength];
        bool isKnown = (lineStart > 0 || ColumnsBefore == 0) && offset - lineStart <= text.Length;
        return new SyntaxException(reason, null, line, columns + 1, isKnown ? Encoding.UTF8.GetString(text) : null);
    }
}
