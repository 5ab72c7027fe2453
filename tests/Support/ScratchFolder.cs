namespace QueryCompiler.Testing;

/// <summary>A temporary folder that is deleted with all that it holds. <c>TMPDIR</c> chooses its disk.</summary>
public sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("querycompiler-").FullName;

    /// <summary>Writes a file, in subfolders if its name has any, and returns its full path.</summary>
    public string Write(string name, byte[] content)
    {
        var file = new FileInfo(System.IO.Path.Combine(Path, name));
        file.Directory.Create();
        File.WriteAllBytes(file.FullName, content);
        return file.FullName;
    }

    /// <inheritdoc cref="Write(string, byte[])"/>
    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
