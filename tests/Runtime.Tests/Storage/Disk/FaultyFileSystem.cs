using Microsoft.Win32.SafeHandles;
using QueryCompiler.Storage;

namespace QueryCompiler.Tests.Storage;

/// <summary>
/// Fails chosen calls as a full disk does. A write that fails leaves half its bytes. Nothing is really flushed, to save time.
/// </summary>
internal sealed class FaultyFileSystem : FileSystem
{
    public List<string> Calls { get; } = [];

    /// <summary>Whether the call with this number fails.</summary>
    public Func<int, bool> Fails { get; set; } = _ => false;

    /// <summary>Refuses deletions, as Windows does for a file that is mapped.</summary>
    public bool KeepsFiles { get; set; }

    public override SafeFileHandle Open(string path, FileMode mode, FileAccess access)
    {
        Call("open");
        return base.Open(path, mode, access);
    }

    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        base.Write(file, bytes[..(bytes.Length / 2)], offset);
        Call("write");
        base.Write(file, bytes, offset);
    }

    public override void Truncate(SafeFileHandle file, long length)
    {
        Call("truncate");
        base.Truncate(file, length);
    }

    public override void Flush(SafeFileHandle file) => Call("flush");

    public override void FlushFolder(string path) => Call("flush-folder");

    public override void Rename(string path, string newPath)
    {
        Call("rename");
        File.Move(path, newPath, overwrite: false);
    }

    public override void Delete(string path)
    {
        Call("delete");
        if (KeepsFiles)
            throw new UnauthorizedAccessException();
        base.Delete(path);
    }

    private void Call(string name)
    {
        Calls.Add(name);
        if (Fails(Calls.Count - 1))
            throw new IOException("No space left on device", 28);
    }
}
