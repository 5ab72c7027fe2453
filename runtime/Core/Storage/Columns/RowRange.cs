namespace QueryCompiler.Storage;

/// <summary>The rows of a table from <paramref name="Start"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct RowRange(int Start, int End)
{
    public int Count => End - Start;
}
