namespace QueryCompiler.Formats;

/// <summary>
/// Reads through a decompressor or a transcoder, bounds how far it expands, and words its complaints about the data as a
/// <see cref="SyntaxException"/>.
/// </summary>
internal sealed class DecodedStream(Stream source, Func<Stream, Stream> openDecoder, string encoding) : ForwardStream
{
    private readonly WatchedStream input = new(source);
    private Stream? decoder;
    private long bytesDecoded;

    public override int Read(Span<byte> buffer)
    {
        int count = Decode(buffer);
        bytesDecoded += count;
        return bytesDecoded <= Math.Max(FormatLimits.FreeDecompressedBytes, FormatLimits.MaxCompressionRatio * input.BytesRead)
            ? count
            : throw new SyntaxException(FormatLimits.ExpandsTooFar, null, 0, 0);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            decoder?.Dispose();
            input.Dispose();
            source.Dispose();
        }

        base.Dispose(disposing);
    }

    private int Decode(Span<byte> buffer)
    {
        try
        {
            decoder ??= openDecoder(input);
            return decoder.Read(buffer);
        }
        catch (Exception error) when (!input.IsInRead && error is not (SyntaxException or OutOfMemoryException))
        {
            // Each library has its own exceptions, and corrupt data also brings out ones that it does not document.
            throw new SyntaxException($"The {encoding} data is cut off or damaged: download or copy it again.", null, 0, 0, inner: error);
        }
    }

    /// <summary>Tells a failure of the source, which is passed on as it is, from one of the decoder.</summary>
    private sealed class WatchedStream(Stream source) : ForwardStream
    {
        public bool IsInRead { get; private set; }

        public long BytesRead { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            IsInRead = true;
            int count = source.Read(buffer);
            IsInRead = false;
            BytesRead += count;
            return count;
        }
    }
}
