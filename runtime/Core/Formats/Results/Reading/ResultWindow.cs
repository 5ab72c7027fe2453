using System.Text;

namespace QueryCompiler.Formats.Results;

/// <summary>
/// The unread part of a stream, and where it lies. The buffer grows only when bytes that really arrived have filled it, so a length
/// that a corrupt file claims costs nothing.
/// </summary>
internal sealed class ResultWindow(Stream source)
{
    private readonly Stream stream = InputText.OpenUtf8(source);
    private byte[] bytes = new byte[16 << 10];
    private int start;
    private int end;

    // The place of the buffer's first byte.
    private long offset;
    private (long Line, long Column) place = (1, 1);

    public ReadOnlySpan<byte> Unread => bytes.AsSpan(start, end - start);

    public long Offset => offset + start;

    /// <summary>Whether the stream has nothing beyond <see cref="Unread"/>.</summary>
    public bool IsFinal { get; private set; }

    public void Consume(int count) => start += count;

    /// <summary>Adds to <see cref="Unread"/>. False at the end of the stream.</summary>
    public bool Fill()
    {
        if (IsFinal)
            return false;
        if (start > 0)
        {
            place = PlaceOf(0);
            Unread.CopyTo(bytes);
            (offset, start, end) = (Offset, 0, end - start);
        }

        if (end == FormatLimits.MaxTokenBytes)
            throw Error(FormatLimits.TokenTooLong);
        if (end == bytes.Length)
            Array.Resize(ref bytes, 2 * end);

        // Callers scan an unfinished token again. Waiting for as much as they have seen keeps that linear, however the bytes trickle in.
        int count = stream.ReadAtLeast(bytes.AsSpan(end), Math.Clamp(end >> 3, 1, bytes.Length - end), throwOnEndOfStream: false);
        end += count;
        IsFinal = count == 0;
        return !IsFinal;
    }

    /// <summary>Decodes a part of the unread bytes.</summary>
    public string Text(int index, int length)
    {
        CheckUtf8(index, length);
        return Encoding.UTF8.GetString(Unread.Slice(index, length));
    }

    /// <summary>Fails at the first byte in a part of the unread bytes that is not UTF-8.</summary>
    public void CheckUtf8(int index, int length)
    {
        if (TextErrors.IndexOfInvalidUtf8(Unread.Slice(index, length)) is >= 0 and int invalid)
            throw Error(TextErrors.NotUtf8(Unread[index + invalid]), index + invalid);
    }

    /// <summary>A fault in a text, at an index of <see cref="Unread"/>.</summary>
    public SyntaxException Error(string reason, int index = 0)
    {
        (long line, long column) = PlaceOf(index);
        return new SyntaxException(reason, null, line, column);
    }

    private (long Line, long Column) PlaceOf(int index)
    {
        ReadOnlySpan<byte> before = bytes.AsSpan(0, start + index);
        int lineStart = before.LastIndexOf((byte)'\n') + 1;
        long column = (lineStart == 0 ? place.Column : 1) + Encoding.UTF8.GetCharCount(before[lineStart..]);
        return (place.Line + before.Count((byte)'\n'), column);
    }
}
