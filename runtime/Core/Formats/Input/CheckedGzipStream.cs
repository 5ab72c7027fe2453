using System.IO.Compression;

namespace QueryCompiler.Formats;

/// <summary>
/// Decompresses gzip, and fails if it is cut off. <see cref="GZipStream"/> then just ends, unless a switch is set for the whole process.
/// So when it ends for lack of input it is offered one more gzip member, which it can decode only if it stands between two members.
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private readonly Input input;
    private readonly GZipStream gzip;
    private bool hasEnded;

    public CheckedGzipStream(Stream source)
    {
        input = new Input(source);
        gzip = new GZipStream(input, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> ProbeText => "complete"u8;

    public override int Read(Span<byte> buffer)
    {
        if (hasEnded || buffer.IsEmpty)
            return 0;
        int count = gzip.Read(buffer);
        hasEnded = count == 0;
        if (hasEnded && input.HasEnded && !DecodesProbe())
            throw new EndOfStreamException();
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            gzip.Dispose();
            input.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool DecodesProbe()
    {
        using var member = new MemoryStream();
        using (var compressor = new GZipStream(member, CompressionLevel.Fastest, leaveOpen: true))
            compressor.Write(ProbeText);
        member.Position = 0;
        input.Source = member;
        Span<byte> decoded = stackalloc byte[ProbeText.Length + 1];
        return decoded[..gzip.ReadAtLeast(decoded, decoded.Length, throwOnEndOfStream: false)].SequenceEqual(ProbeText);
    }

    private sealed class Input(Stream source) : ForwardStream
    {
        public Stream Source { get; set; } = source;

        public bool HasEnded { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            int count = Source.Read(buffer);
            HasEnded |= count == 0 && !buffer.IsEmpty;
            return count;
        }
    }
}
