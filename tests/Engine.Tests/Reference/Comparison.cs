namespace QueryCompiler.Tests.Reference;

/// <summary>The comparison operators, section 17.3. Null is an error.</summary>
internal static class Comparison
{
    /// <summary>
    /// <c>=</c>. Literals whose values are known to differ are unequal, which is the extension that section 17.3.1 allows and the
    /// W3C's open-world tests expect.
    /// </summary>
    public static bool? Equal(Term? left, Term? right)
    {
        if (left is null || right is null)
            return null;
        if (left is TripleTerm first && right is TripleTerm second)
            return All(Builtins.Parts(first).Zip(Builtins.Parts(second), Equal));
        if (LiteralValues.Of(left) is not null && LiteralValues.Of(right) is not null)
            return Compare(left, right) == 0;
        return left == right ? true : left is Literal { Language: null } && right is Literal { Language: null } ? null : false;
    }

    /// <summary><c>&lt;</c> and its kin, each given as a test of the order.</summary>
    public static bool? Holds(Term? left, Term? right, Func<int, bool> test)
    {
        if (left is TripleTerm && right is TripleTerm)
            throw new NoVerdictException("no < on triples");
        return Compare(left, right) is { } order ? test(order)
            : LiteralValues.Of(left) is Numeric && LiteralValues.Of(right) is Numeric ? false
            : null;
    }

    /// <summary>The order of two values of one kind, or null if they have none.</summary>
    public static int? Compare(Term? left, Term? right) => (LiteralValues.Of(left), LiteralValues.Of(right)) switch
    {
        (Numeric first, Numeric second) => first.Compare(second),
        (bool first, bool second) => first.CompareTo(second),
        (string first, string second) => Builtins.CodePoints(first).SequenceCompareTo(Builtins.CodePoints(second)),
        (Moment first, Moment second) when first.IsDate == second.IsDate =>
            first.HasZone == second.HasZone || (first.Instant - second.Instant).Duration().TotalHours > 14
                ? first.Instant.CompareTo(second.Instant)
                : throw new NoVerdictException("the order depends on the implicit time zone"),
        _ => null,
    };

    /// <summary><c>&amp;&amp;</c>. C#'s operators on nullable truth values have the tables of section 17.2.</summary>
    public static bool? All(IEnumerable<bool?> operands) => operands.Aggregate((bool?)true, (all, next) => all & next);

    /// <summary><c>||</c>.</summary>
    public static bool? Any(IEnumerable<bool?> operands) => operands.Aggregate((bool?)false, (any, next) => any | next);
}
