using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace QueryCompiler.Storage;

/// <summary>Writes a file from start to end, in the frame of checksums that <see cref="MappedFile"/> reads.</summary>
internal sealed class CheckedOutput(SafeFileHandle file, FileSystem files, long salt, CancellationToken cancellationToken)
{
    // Large enough that system calls do not count, and small enough to be still in the cache when it is hashed.
    private const int BufferLength = 64 * ICheckedMemory.BlockLength;

    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(BufferLength);
    private readonly List<ulong> checksums = [];
    private long written;
    private int buffered;

    public long Position => written + buffered;

    /// <summary>Writes items as they lie in memory, and returns the offset of the first.</summary>
    public long Write<T>(params ReadOnlySpan<T> items)
        where T : unmanaged
    {
        long start = Position;
        for (int count; !items.IsEmpty; items = items[count..])
        {
            count = Math.Min(items.Length, BufferLength);
            Append(MemoryMarshal.AsBytes(items[..count]));
        }

        return start;
    }

    /// <summary>Pads the file to a multiple of eight bytes.</summary>
    public void Align() => Append(stackalloc byte[(int)(-Position & 7)]);

    /// <summary>Ends the content, and returns when the whole file is on the disk.</summary>
    public void Finish()
    {
        Drain();
        checksums.Add((ulong)written);
        files.Write(file, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(checksums)), written);
        files.Flush(file);
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        for (int count; !bytes.IsEmpty; bytes = bytes[count..])
        {
            if (buffered == BufferLength)
                Drain();
            count = Math.Min(bytes.Length, BufferLength - buffered);
            bytes[..count].CopyTo(buffer.AsSpan(buffered));
            buffered += count;
        }
    }

    private void Drain()
    {
        cancellationToken.ThrowIfCancellationRequested();
        for (int start = 0; start < buffered; start += ICheckedMemory.BlockLength)
            checksums.Add(
                MappedFile.Checksum(buffer.AsSpan(start, Math.Min(ICheckedMemory.BlockLength, buffered - start)), checksums.Count, salt));
        files.Write(file, buffer.AsSpan(0, buffered), written);
        (written, buffered) = (written + buffered, 0);
    }
}
