using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace QueryCompiler.Storage;

/// <summary>
/// A data file, mapped for reading: its content, then a 64-bit checksum for each block of the content, then the content's length.
/// A block is verified when it is first used, so opening takes the same time for any size.
/// </summary>
internal sealed unsafe class MappedFile : SharedResource, ICheckedMemory
{
    private const int BlockLength = ICheckedMemory.BlockLength;

    // So many checksums are fetched at once when a long stretch is verified.
    private const int ChecksumsPerRead = 512;

    private readonly string path;
    private readonly SafeFileHandle file;
    private readonly MemoryMappedViewAccessor view;
    private readonly ulong[] verified;

    private MappedFile(string path, SafeFileHandle file, MemoryMappedViewAccessor view, long length)
    {
        (this.path, this.file, this.view, Length) = (path, file, view, length);
        Start = (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset;
        Salt = FileSignature.Read(new ReadOnlySpan<byte>(Start, FileSignature.Length), FileSignature.DataMagic, path).Salt;
        ContentLength = (long)ReadWords(length - sizeof(long), stackalloc ulong[1])[0];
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
        SafeFileHandle file = files.Open(path, FileMode.Open, FileAccess.Read);
        MemoryMappedViewAccessor? view = null;
        try
        {
            long length = RandomAccess.GetLength(file);
            if (length < FileSignature.Length)
                throw StoreErrors.Damaged(path, "it is cut short");
            const MemoryMappedFileAccess Access = MemoryMappedFileAccess.Read;
            using var map = MemoryMappedFile.CreateFromFile(file, null, 0, Access, HandleInheritability.None, leaveOpen: true);
            view = map.CreateViewAccessor(0, 0, Access);
            return new MappedFile(path, file, view, length);
        }
        catch
        {
            view?.Dispose();
            file.Dispose();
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
                VerifyBlocks(block, (int)Math.Min(ChecksumsPerRead, ((offset + length - 1) / BlockLength) - block + 1));
        }
    }

    /// <summary>Verified items at an offset.</summary>
    public ReadOnlySpan<T> Read<T>(long offset, int count)
        where T : unmanaged
    {
        Verify(Start + offset, (long)count * sizeof(T));
        return new ReadOnlySpan<T>(Start + offset, count);
    }

    protected override void Free()
    {
        view.Dispose();
        file.Dispose();
    }

    private void VerifyBlocks(long block, int count)
    {
        foreach (ulong checksum in ReadWords(ContentLength + (block * sizeof(ulong)), stackalloc ulong[count]))
        {
            long offset = block * BlockLength;
            var bytes = new ReadOnlySpan<byte>(Start + offset, (int)Math.Min(BlockLength, ContentLength - offset));
            if (Checksum(bytes, block, Salt) != checksum)
                throw StoreErrors.Damaged(path, $"the block at byte {offset} does not match its checksum");
            Interlocked.Or(ref verified[block >> 6], 1UL << (int)block);
            block++;
        }
    }

    // Checksums are used once, and in a large file lie far apart: reading them is much cheaper than a page fault for each.
    private Span<ulong> ReadWords(long offset, Span<ulong> words) =>
        FileSystem.Read(file, MemoryMarshal.AsBytes(words), offset).Length == words.Length * sizeof(ulong)
            ? words
            : throw StoreErrors.Damaged(path, "it is cut short");
}
