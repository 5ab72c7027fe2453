using ICSharpCode.SharpZipLib.BZip2;

namespace QueryCompiler.Formats;

/// <summary>Recognises compressed input by its first bytes. A library is loaded only when its decoder is first opened.</summary>
internal static class Compression
{
    public static IReadOnlyList<string> Extensions { get; } = ["gz", "gzip", "bz2", "bzip2", "zst", "zstd"];

    /// <summary>The decompressed content, or <paramref name="input"/> itself if it is not compressed.</summary>
    public static PeekableStream Unwrap(PeekableStream input)
    {
        DecodedStream? content = input.Peek(6) switch
        {
            [0x1F, 0x8B, ..] => new(input, source => new CheckedGzipStream(source), "gzip"),
            [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31 or 0x17, 0x41 or 0x72, ..] =>
                new(input, source => new Bzip2Members(source), "bzip2"),
            [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] =>
                new(input, source => new ZstdFrames(source), "zstd"),
            [(byte)'P', (byte)'K', 3, 4, ..] => throw Unsupported("a zip archive"),
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => throw Unsupported("compressed with xz"),
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => throw Unsupported("a 7z archive"),
            _ => null,
        };
        return content is null ? input : new PeekableStream(content, leaveOpen: false);
    }

    /// <summary>As <see cref="Unwrap"/>, but refuses a second layer, which would multiply the limit on expansion.</summary>
    public static PeekableStream UnwrapOnce(PeekableStream input)
    {
        PeekableStream content = Unwrap(input);
        return content == input || Unwrap(content) == content
            ? content
            : throw new SyntaxException("The input is compressed more than once. Decompress it first.", null, 0, 0);
    }

    private static SyntaxException Unsupported(string what) =>
        new($"The input is {what}. Unpack it first; only gzip, bzip2 and zstd are read directly.", null, 0, 0);

    /// <summary>Parallel compressors write many bzip2 streams in a row, and the library stops after one.</summary>
    private sealed class Bzip2Members(Stream source) : ForwardStream
    {
        // The library reads byte by byte.
        private readonly PeekableStream input = new(new BufferedStream(source, 64 << 10), leaveOpen: false);
        private BZip2InputStream? member;

        public override int Read(Span<byte> buffer)
        {
            while (!buffer.IsEmpty)
            {
                if (member?.Read(buffer) is > 0 and int count)
                    return count;
                member?.Dispose();
                member = input.Peek(1) is [(byte)'B'] ? new BZip2InputStream(input) { IsStreamOwner = false } : null;
                if (member is null)
                    break;
            }

            return 0;
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing)
            {
                member?.Dispose();
                input.Dispose();
            }

            base.Dispose(disposing);
        }
    }
}
