namespace QueryCompiler.Testing;

/// <summary>
/// Finds whether two tables are equal up to blank node labels. Each row becomes a list of numbers: one from 0 up for each other term,
/// and a negative one for each blank node. Nodes are coloured by the rows that they stand in until the colours settle; where a colour
/// still has several nodes, each pairing of one of them is tried in turn.
/// </summary>
internal sealed class RowMatcher(IEqualityComparer<Term> comparer)
{
    private const int Unbound = 0;
    private const int TripleStart = 1;
    private const int FirstTerm = 2;

    private readonly Dictionary<Term, int> numbers = new(comparer);

    public bool Match(IEnumerable<IReadOnlyList<Term>> left, IEnumerable<IReadOnlyList<Term>> right, bool ordered)
    {
        (int[][] leftRows, int leftNodes) = Encode(left);
        (int[][] rightRows, int rightNodes) = Encode(right);
        if (leftRows.Length != rightRows.Length || leftNodes != rightNodes)
            return false;

        // Nodes are numbered as they first occur, so equal sequences have equal numbers.
        bool areInSameOrder = leftRows.Zip(rightRows).All(pair => pair.First.SequenceEqual(pair.Second));
        return areInSameOrder || (!ordered && Search(leftRows, new long[leftNodes], rightRows, new long[rightNodes]));
    }

    private static bool Search(int[][] left, long[] leftColours, int[][] right, long[] rightColours)
    {
        leftColours = Refine(left, leftColours);
        rightColours = Refine(right, rightColours);
        if (!Spell(left, leftColours).SequenceEqual(Spell(right, rightColours)) || !leftColours.Order().SequenceEqual(rightColours.Order()))
            return false;

        // Nodes of one colour are nearly always interchangeable, so first try pairing them off in order.
        if (Spell(left, Rank(leftColours)).SequenceEqual(Spell(right, Rank(rightColours))))
            return true;
        if (leftColours.Index().GroupBy(node => node.Item).FirstOrDefault(nodes => nodes.Count() > 1) is not { } tied)
            return false;
        return rightColours.Index()
            .Where(node => node.Item == tied.Key)
            .Any(node => Search(left, SingleOut(leftColours, tied.First().Index), right, SingleOut(rightColours, node.Index)));
    }

    private static long[] Refine(int[][] rows, long[] colours)
    {
        while (true)
        {
            long[] next = Array.ConvertAll(colours, colour => Mix(colour, 0));
            foreach (int[] row in rows)
            {
                long hash = row.Aggregate(0L, (sum, cell) => Mix(sum, cell < 0 ? ~colours[~cell] : cell));
                for (int place = 0; place < row.Length; place++)
                {
                    if (row[place] < 0)
                        next[~row[place]] += Mix(hash, place);
                }
            }

            if (next.Distinct().Count() <= colours.Distinct().Count())
                return next;
            colours = next;
        }
    }

    private static long[] SingleOut(long[] colours, int node)
    {
        long[] copy = [.. colours];
        copy[node] = Mix(copy[node], 1);
        return copy;
    }

    private static long[] Rank(long[] colours)
    {
        long[] ranks = new long[colours.Length];
        foreach ((int rank, int node) in Enumerable.Range(0, colours.Length).OrderBy(node => colours[node]).Index())
            ranks[node] = rank;
        return ranks;
    }

    private static IEnumerable<string> Spell(int[][] rows, long[] colours) =>
        rows.Select(row => string.Join(' ', row.Select(cell => cell < 0 ? $"_{colours[~cell]}" : $"{cell}"))).Order(StringComparer.Ordinal);

    private static long Mix(long first, long second) =>
        ((long)HashCode.Combine(first, second) << 32) ^ (uint)HashCode.Combine(second, first >> 32, (int)first);

    private (int[][] Rows, int NodeCount) Encode(IEnumerable<IReadOnlyList<Term>> rows)
    {
        Dictionary<Term, int> nodes = [];
        int[][] encoded = [.. rows.Select(row => row.SelectMany(Cells).ToArray())];
        return (encoded, nodes.Count);

        IEnumerable<int> Cells(Term term) => term switch
        {
            null => [Unbound],
            TripleTerm triple => [TripleStart, .. Cells(triple.Subject), .. Cells(triple.Predicate), .. Cells(triple.Object)],
            BlankNode => [~NumberOf(term, nodes)],
            _ => [FirstTerm + NumberOf(term, numbers)],
        };
    }

    private static int NumberOf(Term term, Dictionary<Term, int> known) => known.TryAdd(term, known.Count) ? known.Count - 1 : known[term];
}
