namespace QueryCompiler.Benchmarks;

/// <summary>A folder that is deleted with all that it holds. <c>TMPDIR</c> chooses its disk.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("querycompiler-");

    public string Path => folder.FullName;

    public long Bytes => folder.EnumerateFiles().Sum(file => file.Length);

    public void Dispose() => folder.Delete(recursive: true);
}
