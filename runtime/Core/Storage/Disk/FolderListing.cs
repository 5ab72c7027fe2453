using System.Globalization;

namespace QueryCompiler.Storage;

/// <summary>
/// The files of a store's folder at one moment. Each generation has a data file and a log, and the highest that has a data file is the
/// store. A data file is written as a draft and gets its name last, in one step.
/// </summary>
internal sealed class FolderListing
{
    public const string LockName = "store.lock";
    public const string Data = ".data";
    public const string Log = ".log";
    public const string Draft = ".draft";

    private const string Prefix = "store-";

    private readonly List<(long Generation, string Extension, string Path)> files = [];

    public FolderListing(string folder)
    {
        foreach (string path in Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [])
        {
            (string name, string extension) = (Path.GetFileName(path), Path.GetExtension(path));
            if (extension is Data or Log or Draft && name.StartsWith(Prefix, StringComparison.Ordinal)
                && long.TryParse(
                    name.AsSpan(Prefix.Length..^extension.Length), NumberStyles.None, CultureInfo.InvariantCulture, out long generation)
                && generation > 0 && name == NameOf(generation, extension))
            {
                files.Add((generation, extension, path));
                Generation = extension == Data ? Math.Max(Generation, generation) : Generation;
            }
            else if (name is not (LockName or "lost+found" or ".DS_Store"))
            {
                Stranger = name;
            }
        }
    }

    /// <summary>The generation that is the store, or 0 if there is none.</summary>
    public long Generation { get; }

    /// <summary>The name of an entry that is not a store's, if there is one.</summary>
    public string? Stranger { get; }

    /// <summary>A data file that must have been there once, since its log has commits or is not the first.</summary>
    public string? MissingData
    {
        get
        {
            foreach ((long generation, string extension, string path) in files)
            {
                if (extension == Log && generation > Generation
                    && ((Generation == 0 && generation > 1)
                        || new FileInfo(path) is { Exists: true, Length: > WriteAheadLog.HeaderLength }))
                {
                    return Path.ChangeExtension(path, Data);
                }
            }

            return null;
        }
    }

    public static string NameOf(long generation, string extension) =>
        string.Create(CultureInfo.InvariantCulture, $"{Prefix}{generation:D6}{extension}");

    /// <summary>The files of all other generations, data files first, so that none is ever left without its log.</summary>
    public List<string> FilesOutside(long generation)
    {
        var paths = new List<string>();
        foreach ((long other, string extension, string path) in files)
        {
            if (other != generation)
                paths.Insert(extension == Data ? 0 : paths.Count, path);
        }

        return paths;
    }
}
