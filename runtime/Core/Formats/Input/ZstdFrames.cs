using ZstdSharp;
using ZstdSharp.Unsafe;

namespace QueryCompiler.Formats;

/// <summary>Decompresses zstd, and refuses a frame that asks for a larger window than the limit before any of it is allocated.</summary>
internal sealed class ZstdFrames : ForwardStream
{
    private readonly DecompressionStream frames;

    public ZstdFrames(Stream source)
    {
        frames = new DecompressionStream(source, checkEndOfStream: true);
        frames.SetParameter(ZSTD_dParameter.ZSTD_d_windowLogMax, int.Log2(FormatLimits.MaxZstdWindow));
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            return frames.Read(buffer);
        }
        catch (ZstdException error) when (error.Code == ZSTD_ErrorCode.ZSTD_error_frameParameter_windowTooLarge)
        {
            throw new SyntaxException(FormatLimits.ZstdWindowTooLarge, null, 0, 0, inner: error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            frames.Dispose();
        base.Dispose(disposing);
    }
}
