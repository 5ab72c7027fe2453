namespace QueryCompiler.Functions.Regexes;

/// <summary>What the <c>i</c> flag treats as one: characters with the same lower case, or with the same upper case.</summary>
internal static class CaseVariants
{
    // Every code point that has variants, in order, and beside each the group that it belongs to.
    private static readonly (int[] Members, int[][] Groups) Table = Build();

    public static bool AreVariants(int left, int right) =>
        CaseMapping.ToLower(left) == CaseMapping.ToLower(right) || CaseMapping.ToUpper(left) == CaseMapping.ToUpper(right);

    /// <summary>A range of code points and all their variants.</summary>
    public static CodePointSet Of(int first, int last)
    {
        List<(int, int)> ranges = [(first, last)];
        int found = Array.BinarySearch(Table.Members, first);
        for (int i = found < 0 ? ~found : found; i < Table.Members.Length && Table.Members[i] <= last; i++)
        {
            foreach (int other in Table.Groups[i])
            {
                if ((other < first || other > last) && AreVariants(Table.Members[i], other))
                    ranges.Add((other, other));
            }
        }

        return new(ranges);
    }

    private static (int[], int[][]) Build()
    {
        HashSet<int> cased = [];
        AddRuns(CaseTables.Lower, cased);
        AddRuns(CaseTables.Upper, cased);
        int[] members = [.. cased];
        Array.Sort(members);

        Dictionary<int, int[]> groups = [];
        foreach (int member in members)
            groups[Folded(member)] = [.. groups.GetValueOrDefault(Folded(member), []), member];
        return (members, Array.ConvertAll(members, member => groups[Folded(member)]));
    }

    private static int Folded(int codePoint) => CaseMapping.ToLower(CaseMapping.ToUpper(codePoint));

    private static void AddRuns(ReadOnlySpan<int> runs, HashSet<int> cased)
    {
        for (; !runs.IsEmpty; runs = runs[CaseTables.RunLength..])
        {
            for (int member = runs[0]; member <= runs[1]; member += runs[2])
            {
                cased.Add(member);
                cased.Add(member + runs[3]);
            }
        }
    }
}
