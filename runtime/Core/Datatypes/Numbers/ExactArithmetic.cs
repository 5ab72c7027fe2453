using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.Datatypes;

/// <summary>
/// Arithmetic on integers and decimals. Small operands are worked in 128 bits, and allocate only if the result is not small.
/// </summary>
internal static class ExactArithmetic
{
    public static ReadOnlySpan<long> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    public static Number Add(Number left, Number right, NumberKind kind)
    {
        if (!left.IsSmall || !right.IsSmall)
            return Number.Exact(left.ToBigDecimal().Plus(right.ToBigDecimal()), kind);
        int scale = Math.Max(left.Scale, right.Scale);
        return Narrow(UnitsAt(left, scale) + UnitsAt(right, scale), scale, kind);
    }

    public static Number Negate(Number number) => number.IsSmall && number.Units != long.MinValue
        ? new(-number.Units, number.Form)
        : Number.Exact(number.ToBigDecimal().Negated(), number.Kind);

    public static Number Multiply(Number left, Number right, NumberKind kind)
    {
        if (!left.IsSmall || !right.IsSmall)
            return Number.Exact(left.ToBigDecimal().Times(right.ToBigDecimal()), kind);
        (left, right) = (left.Trimmed(), right.Trimmed());
        return Narrow(Math.BigMul(left.Units, right.Units), left.Scale + right.Scale, kind);
    }

    public static Number Divide(Number left, Number right)
    {
        if (!right.IsNonZero)
            return Number.Error;
        if (!left.IsSmall || !right.IsSmall)
            return Number.Exact(left.ToBigDecimal().Over(right.ToBigDecimal()), NumberKind.Decimal);

        // Many quotients end within a few digits.
        (left, right) = (left.Trimmed(), right.Trimmed());
        int shift = Math.Min(InlineNumbers.MaxFractionDigits + right.Scale, Number.MaxSmallScale);
        (Int128 quotient, Int128 remainder) = Int128.DivRem(Math.BigMul(left.Units, PowersOfTen[shift]), right.Units);
        if (remainder == 0)
            return Narrow(quotient, left.Scale + shift - right.Scale, NumberKind.Decimal);

        var numerator = (UInt128)Int128.Abs(Math.BigMul(left.Units, PowersOfTen[right.Scale]));
        var denominator = (UInt128)Int128.Abs(Math.BigMul(right.Units, PowersOfTen[left.Scale]));
        if (!DecimalDivision.IsNarrow(numerator, denominator))
            return Number.Exact(left.ToBigDecimal().Over(right.ToBigDecimal()), NumberKind.Decimal);
        (UInt128 units, int scale) = DecimalDivision.Divide(numerator, denominator, left.Scale);
        return Narrow((left.Units ^ right.Units) < 0 ? -(Int128)units : (Int128)units, scale, NumberKind.Decimal);
    }

    public static int Compare(Number left, Number right)
    {
        if (!left.IsSmall || !right.IsSmall)
            return BigDecimal.Compare(left.ToBigDecimal(), right.ToBigDecimal());
        int scale = Math.Max(left.Scale, right.Scale);
        return UnitsAt(left, scale).CompareTo(UnitsAt(right, scale));
    }

    public static Number Floor(Number number)
    {
        if (!number.IsSmall)
            return Number.Exact(new(number.ToBigDecimal().Floor(), 0), number.Kind);
        (long quotient, long remainder) = Math.DivRem(number.Units, PowersOfTen[number.Scale]);
        return new(remainder < 0 ? quotient - 1 : quotient, number.Form & Number.DecimalForm);
    }

    /// <summary>The number <c>units / 10^scale</c>.</summary>
    public static Number Narrow(Int128 units, int scale, NumberKind kind) => units == (long)units && scale <= Number.MaxSmallScale
        ? new((long)units, kind == NumberKind.Decimal ? Number.DecimalForm | scale : 0)
        : Number.Exact(new(units, scale), kind);

    private static Int128 UnitsAt(Number number, int scale) => Math.BigMul(number.Units, PowersOfTen[scale - number.Scale]);
}
