using System.Globalization;
using System.Numerics;

namespace QueryCompiler.Datatypes;

/// <summary>The number <c>Units / 10^Scale</c>, for values that a long cannot hold. The scale is never negative.</summary>
internal sealed record BigDecimal(BigInteger Units, int Scale)
{
    /// <summary>
    /// The most digits that a number may have. One operation on numbers this long takes some tens of milliseconds;
    /// without a bound, twenty squarings in a row would take hours.
    /// </summary>
    public const int MaxDigits = 100_000;

    public const double DigitsPerBit = 0.30102999566398120;

    private static readonly BigInteger[] SmallPowers = [.. Enumerable.Range(0, 64).Select(exponent => BigInteger.Pow(10, exponent))];

    public bool IsTooLong => Scale > MaxDigits || Units.GetBitLength() * DigitsPerBit > MaxDigits + 1;

    public static BigInteger PowerOfTen(int exponent) =>
        exponent < SmallPowers.Length ? SmallPowers[exponent] : BigInteger.Pow(10, exponent);

    /// <summary>The value of a finite double, to its last binary digit.</summary>
    public static BigDecimal Exactly(double value)
    {
        if (double.IsInteger(value))
            return new(new BigInteger(value), 0);
        int scale = 52 - Math.ILogB(value);
        return new(new BigInteger(Math.ScaleB(value, scale)) * BigInteger.Pow(5, scale), scale);
    }

    public static int Compare(BigDecimal left, BigDecimal right)
    {
        int scale = Math.Max(left.Scale, right.Scale);
        return left.UnitsAt(scale).CompareTo(right.UnitsAt(scale));
    }

    public BigDecimal Plus(BigDecimal other)
    {
        int scale = Math.Max(Scale, other.Scale);
        return new(UnitsAt(scale) + other.UnitsAt(scale), scale);
    }

    public BigDecimal Negated() => new(-Units, Scale);

    public BigDecimal Times(BigDecimal other) => new(Units * other.Units, Scale + other.Scale);

    /// <summary>The quotient by a divisor other than zero, rounded half to even.</summary>
    public BigDecimal Over(BigDecimal divisor)
    {
        BigInteger numerator = BigInteger.Abs(Units) * PowerOfTen(divisor.Scale);
        BigInteger denominator = BigInteger.Abs(divisor.Units) * PowerOfTen(Scale);
        (BigInteger quotient, int scale) = DecimalDivision.Divide(numerator, denominator, Scale);
        return new(Units.Sign == divisor.Units.Sign ? quotient : -quotient, scale);
    }

    public BigInteger Truncated() => Units / PowerOfTen(Scale);

    public BigInteger Floor()
    {
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(Units, PowerOfTen(Scale));
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The same value without zeros at the end of its fraction.</summary>
    public BigDecimal Trimmed()
    {
        if (Units.IsZero)
            return new(0, 0);

        // Each decimal zero is also a binary one, which bounds their number. Halving steps keep a long run of them cheap.
        (BigInteger units, int scale) = (Units, Scale);
        int most = Math.Min(scale, (int)BigInteger.TrailingZeroCount(units));
        while (most > 0)
        {
            int step = (most + 1) / 2;
            (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(units, PowerOfTen(step));
            (units, scale, most) = remainder.IsZero ? (quotient, scale - step, most - step) : (units, scale, step - 1);
        }

        return scale == Scale ? this : new(units, scale);
    }

    public string ToScientific() => string.Create(CultureInfo.InvariantCulture, $"{Units}E-{Scale}");

    private BigInteger UnitsAt(int scale) => scale == Scale ? Units : Units * PowerOfTen(scale - Scale);
}
