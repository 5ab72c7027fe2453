using static System.FormattableString;

namespace QueryCompiler.Cli;

/// <summary>Spells quantities the same in every culture.</summary>
internal static class Words
{
    public static string Number(long number) => Invariant($"{number:N0}");

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>What the dictionary and the indexes of a store take.</summary>
    public static string Footprint(StoreInfo store)
    {
        long bytes = store.DictionaryBytes + store.IndexBytes;
        return store.Quads == 0 ? Size(bytes) : Invariant($"{Size(bytes)}, {(double)bytes / store.Quads:N1} bytes per quad");
    }

    public static string Size(long bytes) => bytes switch
    {
        < 1_000 => Count(bytes, "byte"),
        < 1_000_000 => Invariant($"{bytes / 1e3:0.0} kB"),
        < 1_000_000_000 => Invariant($"{bytes / 1e6:0.0} MB"),
        _ => Invariant($"{bytes / 1e9:0.0} GB"),
    };
}
