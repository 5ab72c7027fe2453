using System.Buffers;

namespace QueryCompiler.Formats.Results;

/// <summary>Passes what a writer writes to a destination that is chosen later, and can change between writes.</summary>
internal sealed class RelayStream : Stream
{
    private Stream? stream;
    private IBufferWriter<byte>? bufferWriter;

    /// <summary>Whether bytes have been passed on since the destination was set.</summary>
    public bool HasSent { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public void SendTo(Stream destination) => (stream, bufferWriter, HasSent) = (destination, null, false);

    public void SendTo(IBufferWriter<byte> destination) => (stream, bufferWriter, HasSent) = (null, destination, false);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        HasSent |= !buffer.IsEmpty;
        stream?.Write(buffer);
        bufferWriter?.Write(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => stream?.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
