namespace QueryCompiler.Benchmarks;

/// <summary>Bytes on disk, at first and after deleting and loading ten times.</summary>
internal static class FolderSize
{
    public static void Run(string[] arguments)
    {
        using var folder = new ScratchFolder();
        using var store = QuadStore.Open(folder.Path);
        double milliseconds = Timing.Milliseconds(() => store.Load(arguments[0]));
        double first = Bytes();
        Console.WriteLine($"{store.Count:N0} quads in {milliseconds:N0} ms; {first / store.Count:F1} bytes per quad");

        for (int round = 0; round < 10; round++)
        {
            using (StoreTransaction transaction = store.BeginTransaction())
            {
                foreach (Quad quad in store.Match())
                    transaction.Remove(quad);
                transaction.Commit();
            }

            store.Load(arguments[0]);
        }

        Console.WriteLine($"after ten rounds: {Bytes() / first:F2} times the first size");

        long Bytes() => new DirectoryInfo(folder.Path).EnumerateFiles().Sum(file => file.Length);
    }
}
