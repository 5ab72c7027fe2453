using System.Numerics;

namespace QueryCompiler.Datatypes;

/// <summary>Divides whole numbers to a decimal, in 128 bits or in any length.</summary>
internal static class DecimalDivision
{
    // A quotient has 24 to 28 significant digits, so that a usual one fits System.Decimal, and at least 6 after the point.
    private const int LeastDigits = 24;
    private const int MostDigits = 28;
    private const int LeastScale = 6;

    private static readonly UInt128[] NarrowPowers = [.. Enumerable.Range(0, 39).Select(exponent => (UInt128)BigInteger.Pow(10, exponent))];

    /// <summary>Whether the work for this fraction stays within 128 bits, if at most 18 digits are asked for after the point.</summary>
    public static bool IsNarrow(UInt128 numerator, UInt128 denominator) => numerator <= long.MaxValue && denominator <= uint.MaxValue;

    /// <summary>
    /// The quotient of positive numbers, rounded half to even, with at least <paramref name="scale"/> digits after the point.
    /// </summary>
    public static (T Units, int Scale) Divide<T>(T numerator, T denominator, int scale)
        where T : IBinaryInteger<T>
    {
        int magnitude = Magnitude(numerator, denominator);
        scale = Math.Max(Math.Clamp(LeastDigits + magnitude, LeastDigits, MostDigits) - magnitude, Math.Max(LeastScale, scale));
        (T quotient, T remainder) = T.DivRem(numerator * PowerOfTen<T>(scale), denominator);
        int half = (remainder << 1).CompareTo(denominator);
        return (half > 0 || (half == 0 && T.IsOddInteger(quotient)) ? quotient + T.One : quotient, scale);
    }

    /// <summary>The exponent of the least power of ten that is greater than a fraction.</summary>
    private static int Magnitude<T>(T numerator, T denominator)
        where T : IBinaryInteger<T>
    {
        int bits = int.CreateTruncating(T.Log2(numerator)) - int.CreateTruncating(T.Log2(denominator)) - 1;
        int exponent = (int)Math.Floor(bits * BigDecimal.DigitsPerBit);
        while (exponent < 0 ? numerator * PowerOfTen<T>(-exponent) >= denominator : numerator >= denominator * PowerOfTen<T>(exponent))
            exponent++;
        return exponent;
    }

    private static T PowerOfTen<T>(int exponent)
        where T : IBinaryInteger<T> =>
        typeof(T) == typeof(UInt128) ? T.CreateTruncating(NarrowPowers[exponent]) : T.CreateTruncating(BigDecimal.PowerOfTen(exponent));
}
