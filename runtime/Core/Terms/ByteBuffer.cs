using System.Text;

namespace QueryCompiler.Terms;

/// <summary>Growable scratch space. A span that it returned stays valid while more is appended, until it is cut back.</summary>
internal sealed class ByteBuffer
{
    private byte[] bytes = [];

    /// <summary>The bytes in use. Set it lower to cut the buffer back.</summary>
    public int Length { get; set; }

    public void Clear() => Length = 0;

    /// <summary>What was appended since the buffer had this length.</summary>
    public ReadOnlySpan<byte> From(int start) => bytes.AsSpan(start, Length - start);

    /// <summary>Adds <paramref name="count"/> bytes for the caller to fill.</summary>
    public Span<byte> Extend(int count)
    {
        if (count > bytes.Length - Length)
            Array.Resize(ref bytes, Math.Max(checked(Length + count), (int)Math.Clamp(2L * bytes.Length, 128, Array.MaxLength)));
        Length += count;
        return bytes.AsSpan(Length - count, count);
    }

    public void Append(byte value) => Extend(1)[0] = value;

    public ReadOnlySpan<byte> Append(scoped ReadOnlySpan<byte> utf8)
    {
        Span<byte> copy = Extend(utf8.Length);
        utf8.CopyTo(copy);
        return copy;
    }

    public ReadOnlySpan<byte> Append(scoped ReadOnlySpan<char> text)
    {
        Span<byte> utf8 = Extend(Encoding.UTF8.GetByteCount(text));
        Encoding.UTF8.GetBytes(text, utf8);
        return utf8;
    }
}
