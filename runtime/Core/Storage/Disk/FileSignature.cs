using System.Runtime.InteropServices;

namespace QueryCompiler.Storage;

/// <summary>The first 24 bytes of a data file or a log. Every later format keeps the first two fields where they are.</summary>
/// <param name="Magic">Eight letters that say which of the two it is.</param>
/// <param name="Version">The format.</param>
/// <param name="Salt">
/// A random number that a data file shares with its log. It seeds their checksums, so bytes of another file never pass.
/// </param>
internal readonly record struct FileSignature(long Magic, long Version, long Salt)
{
    public const int CurrentVersion = 1;
    public const int Length = 24;

    public static long DataMagic => MemoryMarshal.Read<long>("QUADDATA"u8);

    public static long LogMagic => MemoryMarshal.Read<long>("QUAD-LOG"u8);

    /// <summary>Reads the signature of a file that should be of the kind given.</summary>
    public static FileSignature Read(ReadOnlySpan<byte> start, long magic, string path)
    {
        if (!MemoryMarshal.TryRead(start, out FileSignature signature) || signature.Magic != magic || signature.Version < 1)
            throw StoreErrors.Damaged(path, "it does not begin as a store's file does");
        return signature.Version <= CurrentVersion ? signature : throw StoreErrors.NewerFormat(path, signature.Version);
    }
}
