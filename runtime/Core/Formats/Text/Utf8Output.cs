using System.Runtime.CompilerServices;

namespace QueryCompiler.Formats;

/// <summary>Gathers small writes for a stream, without the locks and virtual calls of <see cref="BufferedStream"/>.</summary>
internal sealed class Utf8Output(Stream stream)
{
    // Makes system calls rare, and stays off the large object heap.
    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(32 << 10);
    private int length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(byte value)
    {
        if (length == buffer.Length)
            Drain();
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
        Drain();
        if (bytes.TryCopyTo(buffer))
            length = bytes.Length;
        else
            stream.Write(bytes);
    }

    private void Drain()
    {
        stream.Write(buffer, 0, length);
        length = 0;
    }
}
