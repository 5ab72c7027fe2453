using System.Runtime.CompilerServices;

namespace QueryCompiler.Formats;

/// <summary>Gathers small writes for a stream, without the locks and virtual calls of <see cref="BufferedStream"/>.</summary>
internal sealed class Utf8Output(Stream stream)
{
    // Makes system calls rare, and stays off the large object heap.
    private const int FullSize = 32 << 10;

    // Holds the answer to a lookup. A server writes thousands of those a second, and full buffers would be most of its garbage.
    private const int FirstSize = 1 << 10;

    private byte[] buffer = new byte[FirstSize];
    private int length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(byte value)
    {
        if (length == buffer.Length)
            MakeRoom();
        buffer[length++] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(scoped ReadOnlySpan<byte> bytes)
    {
        if (bytes.TryCopyTo(buffer.AsSpan(length)))
            length += bytes.Length;
        else
            WriteInPieces(bytes);
    }

    public void Flush()
    {
        Drain();
        stream.Flush();
    }

    private void WriteInPieces(scoped ReadOnlySpan<byte> bytes)
    {
        MakeRoom();
        if (bytes.TryCopyTo(buffer.AsSpan(length)))
        {
            length += bytes.Length;
            return;
        }

        Drain();
        stream.Write(bytes);
    }

    private void MakeRoom()
    {
        if (buffer.Length < FullSize)
            Array.Resize(ref buffer, FullSize);
        else
            Drain();
    }

    private void Drain()
    {
        stream.Write(buffer, 0, length);
        length = 0;
    }
}
