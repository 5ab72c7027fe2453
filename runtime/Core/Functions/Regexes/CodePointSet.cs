using System.Runtime.CompilerServices;

namespace QueryCompiler.Functions.Regexes;

/// <summary>An immutable set of code points.</summary>
internal sealed class CodePointSet
{
    private readonly bool[] ascii = new bool[0x80];
    private CodePointSet? complement;

    /// <summary>Makes the union of ranges, which include both their ends.</summary>
    public CodePointSet(params IEnumerable<(int First, int Last)> ranges)
    {
        List<int> edges = [];
        foreach ((int first, int last) in ranges.Order())
        {
            if (edges.Count > 0 && first <= edges[^1])
                edges[^1] = Math.Max(edges[^1], last + 1);
            else
                edges.AddRange(first, last + 1);
            for (int member = first; member <= Math.Min(last, 0x7F); member++)
                ascii[member] = true;
        }

        Edges = [.. edges];
    }

    public static CodePointSet All { get; } = new((0, CodePoints.Max));

    /// <summary>The code points at which membership changes, in order. The first is a member.</summary>
    public int[] Edges { get; }

    public IEnumerable<(int First, int Last)> Ranges => Edges.Chunk(2).Select(pair => (pair[0], pair[1] - 1));

    public static CodePointSet Of(string members) => new(members.Select(member => ((int)member, (int)member)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int codePoint) => (uint)codePoint < (uint)ascii.Length ? ascii[codePoint] : Search(codePoint);

    public CodePointSet Union(CodePointSet other) => new(Ranges.Concat(other.Ranges));

    public CodePointSet Except(CodePointSet other) => Complement().Union(other).Complement();

    public CodePointSet Complement()
    {
        if (complement is not null)
            return complement;
        int[] edges = [0, .. Edges, CodePoints.Max + 1];
        return complement = new(edges.Chunk(2).Where(pair => pair[0] < pair[1]).Select(pair => (pair[0], pair[1] - 1)));
    }

    private bool Search(int codePoint)
    {
        int index = Edges.AsSpan().BinarySearch(codePoint);
        return ((index >= 0 ? index + 1 : ~index) & 1) != 0;
    }
}
