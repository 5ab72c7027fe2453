using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using Microsoft.Win32.SafeHandles;

namespace QueryCompiler.Storage;

/// <summary>
/// A data file, mapped for reading: its content, then a 64-bit checksum for each block of the content, then the content's length.
/// A block is verified when it is first used, so opening takes the same time for any size.
/// </summary>
internal sealed unsafe class MappedFile : SharedResource, ICheckedMemory
{
    private const int BlockLength = ICheckedMemory.BlockLength;

    private readonly string path;
    private readonly MemoryMappedViewAccessor view;
    private readonly ulong[] verified;

    private MappedFile(string path, MemoryMappedViewAccessor view, long length)
    {
        (this.path, this.view, Length) = (path, view, length);
        Start = (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset;
        Salt = FileSignature.Read(new ReadOnlySpan<byte>(Start, FileSignature.Length), FileSignature.DataMagic, path).Salt;
        ContentLength = Unsafe.ReadUnaligned<long>(Start + length - sizeof(long));
        long blocks = (ContentLength + BlockLength - 1) / BlockLength;
        if (ContentLength <= 0 || ContentLength > length || ContentLength + (sizeof(long) * (blocks + 1)) != length)
            throw StoreErrors.Damaged(path, "it is cut short, or its end is overwritten");
        verified = new ulong[(blocks / 64) + 1];
    }

    public byte* Start { get; }

    public long Length { get; }

    public long ContentLength { get; }

    public long Salt { get; }

    public static MappedFile Open(string path, FileSystem files)
    {
        using SafeFileHandle file = files.Open(path, FileMode.Open, FileAccess.Read);
        long length = RandomAccess.GetLength(file);
        if (length < FileSignature.Length)
            throw StoreErrors.Damaged(path, "it is cut short");
        using var map =
            MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
        MemoryMappedViewAccessor view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        try
        {
            return new MappedFile(path, view, length);
        }
        catch
        {
            view.Dispose();
            throw;
        }
    }

    /// <summary>The checksum of the block with this index.</summary>
    public static ulong Checksum(ReadOnlySpan<byte> block, long index, long salt) => XxHash3.HashToUInt64(block, salt + index);

    public void Verify(byte* start, long length)
    {
        long offset = start - Start;
        if (offset < 0 || length < 0 || offset + length > ContentLength)
            throw StoreErrors.Damaged(path, "a part of it lies outside the file");
        for (long block = offset / BlockLength; block * BlockLength < offset + length; block++)
        {
            if ((verified[block >> 6] & (1UL << (int)block)) == 0)
                VerifyBlock(block);
        }
    }

    /// <summary>Verified items at an offset.</summary>
    public ReadOnlySpan<T> Read<T>(long offset, int count)
        where T : unmanaged
    {
        Verify(Start + offset, (long)count * sizeof(T));
        return new ReadOnlySpan<T>(Start + offset, count);
    }

    protected override void Free() => view.Dispose();

    private void VerifyBlock(long block)
    {
        long offset = block * BlockLength;
        var bytes = new ReadOnlySpan<byte>(Start + offset, (int)Math.Min(BlockLength, ContentLength - offset));
        if (Checksum(bytes, block, Salt) != Unsafe.ReadUnaligned<ulong>(Start + ContentLength + (block * sizeof(ulong))))
            throw StoreErrors.Damaged(path, $"the block at byte {offset} does not match its checksum");
        Interlocked.Or(ref verified[block >> 6], 1UL << (int)block);
    }
}
