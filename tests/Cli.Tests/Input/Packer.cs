using System.IO.Compression;
using ICSharpCode.SharpZipLib.BZip2;

namespace QueryCompiler.Cli.Tests.Input;

internal static class Packer
{
    /// <summary>Compresses in the format of an extension.</summary>
    public static byte[] Pack(byte[] content, string extension)
    {
        var packed = new MemoryStream();
        using (Stream stream = extension switch
        {
            "gz" => new GZipStream(packed, CompressionLevel.SmallestSize),
            "bz2" => new BZip2OutputStream(packed, 1),
            _ => new ZstdSharp.CompressionStream(packed),
        })
        {
            stream.Write(content);
        }

        return packed.ToArray();
    }
}
