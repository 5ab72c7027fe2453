using System.IO.Hashing;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// The commits since a data file was written: the signature, the confirmed length with its checksum, and then frames, each a checksum,
/// a 32-bit length and a <see cref="CommitRecord"/>.
/// </summary>
/// <remarks>
/// The confirmed length is raised after a frame has reached the disk, and is what tells a crash from damage. A bad frame beyond it is the
/// torn end of a commit that never returned, and is dropped. A bad or missing frame before it was acknowledged, and is an error.
/// </remarks>
internal sealed class WriteAheadLog(SafeFileHandle file, string path, long salt, FileSystem files) : IDisposable
{
    public const int HeaderLength = FileSignature.Length + (2 * sizeof(long));

    private const int FrameHeaderLength = sizeof(ulong) + sizeof(int);

    /// <summary>The end of the last whole commit.</summary>
    public long Length { get; private set; } = HeaderLength;

    public int Commits { get; private set; }

    /// <summary>Makes the file an empty log, and flushes it.</summary>
    public void Initialize()
    {
        files.Write(
            file, MemoryMarshal.AsBytes([FileSignature.LogMagic, FileSignature.CurrentVersion, salt, Length, ChecksumOf(Length)]), 0);
        files.Flush(file);
    }

    /// <summary>Makes all whole commits again. With <paramref name="repair"/>, a torn end is cut off so that more can follow.</summary>
    public void Replay(SnapshotWriter writer, bool repair, CancellationToken cancellationToken)
    {
        // The header is read first: a writer may be appending, and has written all that the header confirms.
        long confirmed = ReadHeader();
        long fileLength = RandomAccess.GetLength(file);
        byte[] frames = new byte[Math.Clamp(fileLength - HeaderLength, 0, StoreFolder.MaxLogWeight)];
        ReadOnlySpan<byte> rest = FileSystem.Read(file, frames, HeaderLength);
        for (; WholeFrameAtStart(rest) is > 0 and int length; rest = rest[length..])
        {
            cancellationToken.ThrowIfCancellationRequested();
            CommitRecord.Replay(rest[FrameHeaderLength..length], writer, cancellationToken);
            (Length, Commits) = (Length + length, Commits + 1);
        }

        if (Length < confirmed)
            throw StoreErrors.Damaged(path, $"the commit at byte {Length} is cut short or does not match its checksum");
        if (repair && (fileLength != Length || confirmed != Length))
        {
            CutBack();
            Confirm();
        }
    }

    /// <summary>Appends a commit, and returns when it is on the disk. After a failure, call <see cref="CutBack"/>.</summary>
    public void Append(TermDictionary before, TermDictionary after, IReadOnlyList<Change> changes)
    {
        var buffer = new ByteBuffer();
        buffer.Extend(FrameHeaderLength);
        CommitRecord.Write(before, after, changes, buffer);
        Span<byte> frame = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(buffer.From(0)), buffer.Length);
        MemoryMarshal.Write(frame[sizeof(ulong)..], frame.Length - FrameHeaderLength);
        MemoryMarshal.Write(frame, ChecksumOf(frame));
        files.Write(file, frame, Length);
        files.Flush(file);
        (Length, Commits) = (Length + frame.Length, Commits + 1);
        Confirm();
    }

    /// <summary>Removes whatever follows the last whole commit.</summary>
    public void CutBack()
    {
        files.Truncate(file, Length);
        files.Flush(file);
    }

    public void Dispose() => file.Dispose();

    private long ReadHeader()
    {
        ReadOnlySpan<byte> header = FileSystem.Read(file, stackalloc byte[HeaderLength], 0);
        if (FileSignature.Read(header, FileSignature.LogMagic, path).Salt != salt || header.Length < HeaderLength)
            throw StoreErrors.Damaged(path, "it is cut short, or is not the log of the data file beside it");

        // The length is written in place, so a loss of power may tear it. The frames then speak for themselves.
        ReadOnlySpan<long> confirmed = MemoryMarshal.Cast<byte, long>(header[FileSignature.Length..]);
        return confirmed[1] == ChecksumOf(confirmed[0]) ? confirmed[0] : 0;
    }

    private void Confirm()
    {
        try
        {
            files.Write(file, MemoryMarshal.AsBytes([Length, ChecksumOf(Length)]), FileSignature.Length);
        }
        catch (IOException)
        {
            // The commit is durable, and must be reported as made. The next one confirms it.
        }
    }

    private int WholeFrameAtStart(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < FrameHeaderLength)
            return 0;
        long length = FrameHeaderLength + (long)MemoryMarshal.Read<uint>(bytes[sizeof(ulong)..]);
        return length <= bytes.Length && MemoryMarshal.Read<ulong>(bytes) == ChecksumOf(bytes[..(int)length]) ? (int)length : 0;
    }

    // The checksum of the frame that begins at the present end. It depends on that place, so a frame cannot pass at another.
    private ulong ChecksumOf(ReadOnlySpan<byte> frame) => XxHash3.HashToUInt64(frame[sizeof(ulong)..], salt + Length);

    private long ChecksumOf(long confirmed) => (long)XxHash3.HashToUInt64([], salt + confirmed);
}
