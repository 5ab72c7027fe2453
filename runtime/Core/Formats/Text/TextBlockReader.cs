namespace QueryCompiler.Formats;

/// <summary>
/// Cuts a stream of text into blocks at line ends. Unless <paramref name="wholeLines"/> is set, a line that is longer than a block
/// is cut at a space. So only strings and comments can span blocks. Several threads may take blocks from one reader.
/// </summary>
internal sealed class TextBlockReader(Stream stream, bool wholeLines, int blockSize = TextBlockReader.DefaultBlockSize)
{
    /// <summary>Large enough to make reads and locking rare, and small enough to be parsed while it is still in the core's cache.</summary>
    public const int DefaultBlockSize = 256 << 10;

    // Blocks double from this size, so that a short text does not pay for a large buffer.
    private const int FirstBlockSize = 4 << 10;

    private readonly Lock gate = new();
    private readonly Terms.ByteBuffer leftOver = new();
    private int nextSize = Math.Min(FirstBlockSize, blockSize);
    private int nextNumber;
    private (long Line, long ColumnsBefore) nextPlace = (1, 0);
    private bool isAtEnd;

    /// <summary>How many blocks were handed out.</summary>
    public int Count => Volatile.Read(ref nextNumber);

    /// <summary>Hands out no more blocks.</summary>
    public void Stop()
    {
        lock (gate)
            isAtEnd = true;
    }

    /// <summary>Fills <paramref name="block"/> with the next piece. At the end of the text, returns false and leaves it as it is.</summary>
    public bool Read(TextBlock block)
    {
        lock (gate)
        {
            if (isAtEnd)
                return false;
            (block.Number, (block.FirstLine, block.ColumnsBefore)) = (nextNumber++, nextPlace);

            // Should the stream fail, no other thread may go on from the middle of a line.
            isAtEnd = true;
            isAtEnd = !FillToBoundary(block);
            if (!isAtEnd)
                nextPlace = block.Locate(block.Length);
            nextSize = Math.Min(2 * nextSize, blockSize);
            return true;
        }
    }

    /// <summary>Returns false if the block is the last.</summary>
    private bool FillToBoundary(TextBlock block)
    {
        int capacity = Math.Min(leftOver.Length + nextSize, FormatLimits.MaxTokenBytes);
        block.Fill(leftOver.From(0), capacity);
        while (true)
        {
            Span<byte> free = block.Bytes.AsSpan(block.Length..capacity);
            block.Length += stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
            Span<byte> text = block.Bytes.AsSpan(0, block.Length);
            if (block.Length < capacity)
            {
                if (!text.EndsWith((byte)'\n'))
                    block.AddLineBreak();
                return false;
            }

            // The last byte stays behind: it may be the first half of CR LF, and with it the last block is never empty.
            int boundary = FindBoundary(text);
            if (boundary > 0)
            {
                leftOver.Clear();
                leftOver.Append(text[boundary..]);
                block.Length = boundary;
                return true;
            }

            if (capacity == FormatLimits.MaxTokenBytes)
                throw block.ErrorAt(0, FormatLimits.TokenTooLong);
            capacity = Math.Min(4 * capacity, FormatLimits.MaxTokenBytes);
            block.Reserve(capacity);
        }
    }

    private int FindBoundary(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> candidates = text[..^(text.EndsWith("\r\n"u8) ? 2 : 1)];
        int last = candidates.LastIndexOfAny((byte)'\n', (byte)'\r');
        return 1 + (last >= 0 || wholeLines ? last : candidates.LastIndexOfAny((byte)' ', (byte)'\t'));
    }
}
