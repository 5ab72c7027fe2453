using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>ORDER BY, section 15.1, and Slice. Ties are kept as ties, so that no engine is held to one way of breaking them.</summary>
internal static class Ordering
{
    /// <summary>The kinds of term in ascending order. How literals sort where <c>&lt;</c> is silent is the product's choice.</summary>
    private enum Kind
    {
        Unbound,
        BlankNode,
        Iri,
        Number,
        Boolean,
        Moment,
        String,
        OtherLiteral,
        Triple,
    }

    public static List<Ranked> Sort(
        List<Solution> solutions, IReadOnlyList<OrderCondition> conditions, Func<Solution, Expression, Term?> evaluate)
    {
        var comparer = Comparer<Term?[]>.Create((left, right) => Compare(left, right, index => conditions[index].Descending) ?? 0);
        var sorted = solutions
            .Select(solution => (Solution: solution, Keys: conditions.Select(condition => evaluate(solution, condition.Key)).ToArray()))
            .OrderBy(row => row.Keys, comparer)
            .ToList();
        int rank = 0;
        return [.. sorted.Select((row, index) =>
            new Ranked(row.Solution, index > 0 && comparer.Compare(sorted[index - 1].Keys, row.Keys) != 0 ? ++rank : rank))];
    }

    public static List<Ranked> Slice(List<Ranked> sequence, long offset, long? limit)
    {
        int start = (int)Math.Min(offset, sequence.Count);
        int end = start + (int)Math.Min(limit ?? long.MaxValue, sequence.Count - start);
        if (start < end && (CutsTie(start) || CutsTie(end)))
            throw new NoVerdictException("a slice cuts through a tie");
        return sequence[start..end];

        bool CutsTie(int cut) =>
            cut > 0 && cut < sequence.Count && sequence[cut - 1].Rank == sequence[cut].Rank
            && sequence.Any(ranked => ranked.Rank == sequence[cut].Rank && ranked != sequence[cut]);
    }

    /// <summary>The order of two terms, or null if it hangs on the order of blank nodes, which is free.</summary>
    public static int? Compare(Term? left, Term? right) => (KindOf(left), KindOf(right)) switch
    {
        var (first, second) when first != second => first.CompareTo(second),
        (Kind.Unbound, _) => 0,
        (Kind.Iri, _) => string.CompareOrdinal(((Iri)left).Value, ((Iri)right).Value),
        (Kind.BlankNode, _) => null,
        (Kind.Moment, _) => ((Moment)LiteralValues.Of(left)).Instant.CompareTo(((Moment)LiteralValues.Of(right)).Instant),
        (Kind.String or Kind.OtherLiteral, _) => Spelling((Literal)left).SequenceCompareTo(Spelling((Literal)right)),
        (Kind.Triple, _) => Compare(Builtins.Parts((TripleTerm)left), Builtins.Parts((TripleTerm)right), _ => false),
        _ => Comparison.Compare(left, right) ?? throw new NoVerdictException("NaN has no place in the order"),
    };

    /// <summary>Once two keys have no order, the later keys decide nothing.</summary>
    private static int? Compare(Term?[] left, Term?[] right, Func<int, bool> descending)
    {
        for (int index = 0; index < left.Length; index++)
        {
            int? order = Compare(left[index], right[index]);
            if (order != 0)
                return descending(index) ? -order : order;
        }

        return 0;
    }

    private static int[] Spelling(Literal literal) =>
        [.. Builtins.CodePoints(literal.LexicalForm), -1, .. Builtins.CodePoints($"{literal.Language}\0{literal.Datatype.Value}")];

    private static Kind KindOf(Term? term) => term switch
    {
        null => Kind.Unbound,
        BlankNode => Kind.BlankNode,
        Iri => Kind.Iri,
        TripleTerm => Kind.Triple,
        Literal { Language: not null } => Kind.String,
        _ => LiteralValues.Of(term) switch
        {
            Numeric => Kind.Number,
            bool => Kind.Boolean,
            Moment => Kind.Moment,
            string => Kind.String,
            _ => Kind.OtherLiteral,
        },
    };
}
