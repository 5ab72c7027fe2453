using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace QueryCompiler.Storage;

/// <summary>Every call by which a store changes its folder. Tests override them to make each one fail.</summary>
internal partial class FileSystem
{
    public static FileSystem Real { get; } = new();

    /// <summary>Fills a buffer as far as the file goes, and returns the part that was filled.</summary>
    public static Span<byte> Read(SafeFileHandle file, Span<byte> buffer, long offset)
    {
        int filled = 0;
        for (int read; filled < buffer.Length && (read = RandomAccess.Read(file, buffer[filled..], offset + filled)) > 0;)
            filled += read;
        return buffer[..filled];
    }

    /// <summary>Opens a file in a way that hinders no other process, not even one that deletes it.</summary>
    public virtual SafeFileHandle Open(string path, FileMode mode, FileAccess access) =>
        File.OpenHandle(path, mode, access, FileShare.ReadWrite | FileShare.Delete);

    public virtual void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        try
        {
            RandomAccess.Write(file, bytes, offset);
        }
        catch (ArgumentOutOfRangeException exception)
        {
            throw new IOException("A file has grown to the largest size that the system allows.", exception);
        }
    }

    public virtual void Truncate(SafeFileHandle file, long length) => RandomAccess.SetLength(file, length);

    /// <summary>Returns when what was written to the file would survive a loss of power.</summary>
    public virtual void Flush(SafeFileHandle file)
    {
        // On Unix the system's own call is made, so that no failure of it goes unseen. On macOS only the framework's empties the drive's
        // cache.
        if (!OperatingSystem.IsWindows())
            Synchronize((int)file.DangerousGetHandle());
        if (OperatingSystem.IsWindows() || OperatingSystem.IsMacOS())
            RandomAccess.FlushToDisk(file);
        GC.KeepAlive(file);
    }

    /// <summary>Does the same for the names in a folder. Windows journals them by itself, and has no such call.</summary>
    public virtual void FlushFolder(string path)
    {
        if (OperatingSystem.IsWindows())
            return;
        nint folder = OpenDirectory(path);
        if (folder == 0)
            throw LastError();
        try
        {
            Synchronize(DescriptorOf(folder));
        }
        finally
        {
            _ = CloseDirectory(folder);
        }
    }

    /// <summary>Gives a file a name that no other has.</summary>
    public virtual void Rename(string path, string newPath) => File.Move(path, newPath, overwrite: true);

    public virtual void Delete(string path) => File.Delete(path);

    private static void Synchronize(int descriptor)
    {
        // The numbers are the same on Linux and macOS. A file system that has nothing to flush answers "invalid".
        const int Interrupted = 4, Invalid = 22;
        while (FileSync(descriptor) != 0 && Marshal.GetLastPInvokeError() != Invalid)
        {
            if (Marshal.GetLastPInvokeError() != Interrupted)
                throw LastError();
        }
    }

    private static IOException LastError() => new(Marshal.GetLastPInvokeErrorMessage(), Marshal.GetLastPInvokeError());

    [LibraryImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static partial int FileSync(int descriptor);

    [LibraryImport("libc", EntryPoint = "opendir", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint OpenDirectory(string path);

    [LibraryImport("libc", EntryPoint = "dirfd")]
    private static partial int DescriptorOf(nint directory);

    [LibraryImport("libc", EntryPoint = "closedir")]
    private static partial int CloseDirectory(nint directory);
}
