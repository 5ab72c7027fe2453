using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>The aggregates, section 18.5.1. Null is an error.</summary>
internal static class SetFunctions
{
    public static Term? Apply(Aggregate aggregate, IEnumerable<Solution> group, Func<Solution, Term?> argument)
    {
        if (aggregate.Arguments.Count == 0)
            return Count(aggregate.Distinct ? group.DistinctBy(Visible) : group).ToLiteral();

        List<Term?> all = [.. aggregate.Distinct ? group.Select(argument).Distinct() : group.Select(argument)];
        List<Term> terms = [.. all.OfType<Term>()];
        return aggregate.Function switch
        {
            SetFunction.Count => Count(terms).ToLiteral(),
            SetFunction.Sum => Sum(all)?.ToLiteral(),
            SetFunction.Avg => (all.Count == 0 ? Numeric.Integer(0) : Sum(all)?.Divide(Count(all)))?.ToLiteral(),
            SetFunction.Min => Extreme(all, sign: -1),
            SetFunction.Max => Extreme(all, sign: 1),
            SetFunction.Sample => TheOnly(terms),
            SetFunction.GroupConcat => all.Select(Builtins.Str).ToList() is var texts && texts.Contains(null)
                ? null
                : new Literal(string.Join(aggregate.Separator, texts)),
            _ => throw new NoVerdictException("no custom aggregates"),
        };
    }

    private static Solution Visible(Solution solution) => solution.Restrict(variable => !variable.IsHidden);

    private static Numeric Count<T>(IEnumerable<T> items) => Numeric.Integer(items.Count());

    private static Numeric? Sum(List<Term?> terms)
    {
        List<Numeric> numbers = [.. terms.Select(LiteralValues.Of).OfType<Numeric>()];
        if (numbers.Count < terms.Count)
            return null;

        // A float has 24 bits, and the finest fraction in generated data takes 7 of them.
        if (numbers.Exists(number => !number.IsExact) && numbers.Sum(number => Math.Abs(number.Approximate)) > 1 << 16)
            throw new NoVerdictException("the rounding of a sum depends on its order");
        return numbers.Aggregate(Numeric.Integer(0), (sum, number) => sum.Add(number));
    }

    /// <summary>MIN and MAX follow ORDER BY, where an error comes first.</summary>
    private static Term? Extreme(List<Term?> terms, int sign)
    {
        Term? best = terms.Order(Comparer<Term?>.Create((left, right) => sign * Ordering.Compare(left, right) ?? 0)).LastOrDefault();
        return TheOnly(terms.Where(term => Ordering.Compare(term, best) is null or 0));
    }

    private static Term? TheOnly(IEnumerable<Term?> allowed) =>
        allowed.Distinct().Skip(1).Any() ? throw new NoVerdictException("an aggregate may choose") : allowed.FirstOrDefault();
}
