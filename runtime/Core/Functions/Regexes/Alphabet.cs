namespace QueryCompiler.Functions.Regexes;

/// <summary>
/// Numbers the code points so that those which no set of a program tells apart share a symbol, and so a column of its automaton.
/// </summary>
internal sealed class Alphabet
{
    // The code points are cut into intervals at every edge of a set.
    private readonly int[] starts;
    private readonly int[] symbols;

    public Alphabet(IEnumerable<CodePointSet> sets, CancellationToken cancellationToken)
    {
        HashSet<CodePointSet> distinct = [.. sets, CodePointSet.Of("\n")];
        HashSet<int> edges = [0];
        foreach (CodePointSet set in distinct)
        {
            cancellationToken.ThrowIfCancellationRequested();
            edges.UnionWith(set.Edges);
        }

        starts = [.. edges];
        Array.Sort(starts);
        symbols = new int[starts.Length];
        int unused = 1;
        foreach (CodePointSet set in distinct)
        {
            // The intervals within the set leave their symbol for a new one.
            cancellationToken.ThrowIfCancellationRequested();
            Dictionary<int, int> renamed = [];
            for (int edge = 0; edge < set.Edges.Length; edge += 2)
            {
                for (int i = IntervalOf(set.Edges[edge]); starts[i] < set.Edges[edge + 1]; i++)
                    symbols[i] = renamed.TryGetValue(symbols[i], out int symbol) ? symbol : renamed[symbols[i]] = unused++;
            }
        }

        Dictionary<int, int> dense = [];
        for (int i = 0; i < symbols.Length; i++)
            symbols[i] = dense.TryAdd(symbols[i], dense.Count) ? dense.Count - 1 : dense[symbols[i]];
        Count = dense.Count;
    }

    public int Count { get; }

    public int SymbolOf(int codePoint) => symbols[IntervalOf(codePoint)];

    private int IntervalOf(int codePoint)
    {
        int found = starts.AsSpan().BinarySearch(codePoint);
        return found < 0 ? ~found - 1 : found;
    }
}
