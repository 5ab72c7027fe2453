using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>
/// Scans the terminals of the Turtle family on demand. This part moves through the text and words errors.
/// A token without escapes is a span of the block itself; others are built in <see cref="Scratch"/>. Both last until the next statement.
/// Every block ends with white space, so a scan that stops at white space needs no other bound.
/// </summary>
internal sealed partial class TurtleLexer(TextBlockReader? blocks, RdfVersion version)
{
    /// <summary>What <see cref="SkipSpace"/> returns after the last token.</summary>
    public const int End = -1;

    // Enough of an unexpected token to recognise it by.
    private const int MaxShownTokenLength = 40;

    private TextBlock block = new();
    private TextBlock spare = new();
    private bool isInStatement;
    private bool isSpareInUse;
    private byte[] bytes = [];
    private int position;

    // Where scanning stops: the block's end, or the start of the line that holds the invalid byte.
    private int end;
    private int invalidByte = -1;

    public RdfVersion Version { get; set; } = version;

    public ByteBuffer Scratch { get; } = new();

    public int BlockNumber => block.Number;

    /// <summary>The offset in the current block. It can place an error until more space is skipped or a string is read.</summary>
    public int Position => position;

    private ReadOnlySpan<byte> Rest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => bytes.AsSpan(position, end - position);
    }

    /// <summary>Makes a lexer without a block reader scan <paramref name="text"/>.</summary>
    public void Reset(scoped ReadOnlySpan<byte> text)
    {
        block.Fill(text, text.Length);
        block.AddLineBreak();
        Enter(0);
    }

    /// <summary>Gives up the tokens read so far, and returns the first byte of the next one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartStatement()
    {
        isInStatement = false;
        int next = SkipSpace();
        (isInStatement, isSpareInUse) = (true, false);
        Scratch.Clear();
        return next;
    }

    /// <summary>Skips white space and comments, and returns the first byte of the next token.</summary>
    public int SkipSpace()
    {
        while (position < end || NextBlock())
        {
            int next = bytes[position];
            if (next is ' ' or '\n' or '\t' or '\r')
                position++;
            else if (next == '#')
                SkipComment();
            else
                return next;
        }

        return End;
    }

    /// <summary>Skips spaces and tabs within a whole line, and returns the next byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipBlanks()
    {
        int next;
        while ((next = bytes[position]) is ' ' or '\t')
            position++;
        return next;
    }

    /// <summary>Moves past the line of the last error, in a text whose blocks are whole lines.</summary>
    public void SkipBadLine()
    {
        bool isInvalidLine = position == end && invalidByte >= 0;
        position += bytes.AsSpan(position, block.Length - position).IndexOfAny((byte)'\n', (byte)'\r') + 1;
        if (isInvalidLine)
            Enter(position);
    }

    /// <summary>Whether the last error lies within a line that <see cref="SkipBadLine"/> can pass, and not in the stream itself.</summary>
    public bool CanSkipLine => position < end || invalidByte >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Peek(int distance) => bytes[position + distance];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(int count = 1) => position += count;

    /// <summary>Consumes <paramref name="token"/> if the text goes on with it.</summary>
    public bool TryRead(scoped ReadOnlySpan<byte> token)
    {
        bool matches = Rest.StartsWith(token);
        if (matches)
            position += token.Length;
        return matches;
    }

    public SyntaxException Error(string reason) => Error(reason, position);

    public SyntaxException Error(string reason, int offset) => block.ErrorAt(offset, reason);

    /// <summary>An error that says what should have come next, and what came.</summary>
    public SyntaxException Expected(string expectation)
    {
        if (position == end || IsEndOfInput(position))
        {
            int lastLineEnd = end - (bytes.AsSpan(0, end).EndsWith("\r\n"u8) ? 2 : 1);
            return Error($"Expected {expectation}, but the input ends here. {TextErrors.CutOff}", lastLineEnd);
        }

        int length = Math.Max(1, Rest.IndexOfAny(" \t\r\n"u8));
        string remedy = blocks is not null && IsEndOfInput(position + length) ? $" {TextErrors.CutOff}" : "";
        return Error($"Expected {expectation}, but found {Describe(Rest[..Math.Min(length, 4 * MaxShownTokenLength)])}.{remedy}");
    }

    private bool IsEndOfInput(int offset) => block.HasAddedLineBreak && offset == block.Length - 1;

    private static string Describe(ReadOnlySpan<byte> token)
    {
        Rune.DecodeFromUtf8(token, out Rune first, out _);
        if (first.Value is '\n' or '\r')
            return "the end of the line";
        if (first.Value == ' ')
            return "a space";
        if (!IsVisible(first))
            return $"the character U+{first.Value:X4}";
        return $"'{string.Concat(Encoding.UTF8.GetString(token).EnumerateRunes().TakeWhile(IsVisible).Take(MaxShownTokenLength))}'";
    }

    private static bool IsVisible(Rune rune) =>
        !Rune.IsControl(rune) && !Rune.IsWhiteSpace(rune) && Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format;

    private void SkipComment()
    {
        int length;
        while ((length = Rest.IndexOfAny((byte)'\n', (byte)'\r')) < 0)
        {
            position = end;
            if (!NextBlock())
                return;
        }

        position += length;
    }

    private bool NextBlock()
    {
        if (invalidByte >= 0)
            throw TextErrors.NotUtf8(block, invalidByte);

        // The tokens of an unfinished statement point into its blocks, so those are not overwritten.
        TextBlock next = !isInStatement ? block : isSpareInUse ? new TextBlock() : spare;
        if (blocks?.Read(next) != true)
            return false;
        if (isInStatement)
            (block, spare, isSpareInUse) = (next, block, true);
        Enter(0);
        return position < end || NextBlock();
    }

    private void Enter(int start)
    {
        (bytes, position, end) = (block.Bytes, start, block.Length);
        int invalid = TextErrors.IndexOfInvalidUtf8(Rest);
        invalidByte = invalid < 0 ? -1 : start + invalid;
        if (invalid >= 0)
            end = start + Rest[..invalid].LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
    }
}
