using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.Datatypes;

/// <summary>Works on the values inside term ids without decoding them.</summary>
internal static class InlineValues
{
    /// <summary>So many low bits of a decimal tell how many digits are written after its point.</summary>
    public const int DecimalSpellingBits = 3;

    private const ulong DecimalSpelling = (1 << DecimalSpellingBits) - 1;

    /// <summary>The ids of the same type as an inline one. The subtypes of integer share a tag, and differ in the next four bits.</summary>
    public static (ulong First, ulong Last) RangeOfType(TermId id)
    {
        ulong value = TermId.PayloadMask >> (id.Tag == IdTag.DerivedInteger ? 4 : 0);
        return (id.Bits & ~value, id.Bits | value);
    }

    /// <summary>Whether both ids are integers, decimals or dates, so that <see cref="SortKey"/> compares their values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreAlike(TermId left, TermId right)
    {
        const int Tags = (1 << (int)IdTag.Integer) | (1 << (int)IdTag.Decimal) | (1 << (int)IdTag.Date);
        return left.Tag == right.Tag && ((Tags >> (int)left.Tag) & 1) != 0;
    }

    /// <summary>The bits of an id, with those that only tell how <paramref name="alike"/> is spelt all set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SortKey(TermId id, TermId alike) => id.Bits | (alike.Tag == IdTag.Decimal ? DecimalSpelling : 0);

    public static bool IsNumber(TermId id) => id.Tag is >= IdTag.Integer and <= IdTag.DerivedInteger;

    /// <summary>Compares inline numbers of any types.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CompareNumbers(TermId left, TermId right) => left.Tag == IdTag.Decimal || right.Tag == IdTag.Decimal
        ? ClampedMillionths(left).CompareTo(ClampedMillionths(right))
        : IntegerValue(left).CompareTo(IntegerValue(right));

    /// <summary>
    /// Negative only if an inline id is less than a term, and positive only if it is greater. Zero also stands for "unknown".
    /// The id need not be one that a literal has, and the result never falls as it rises within its type.
    /// </summary>
    public static int RoughOrder(TermId id, TermId other)
    {
        if (IsNumber(id) && IsNumber(other))
            return CompareNumbers(id, other);
        if (id.Tag != other.Tag || id.Tag is not (IdTag.Date or IdTag.DateTime))
            return 0;
        // A time without a zone is only known to within a day.
        long distance = (long)id.Payload - (long)other.Payload;
        return Math.Abs(distance) > (id.Tag == IdTag.DateTime ? InlineDates.DayOfDateTimeIds : 0) ? Math.Sign(distance) : 0;
    }

    /// <summary>Whether both ids are dateTimes, and both or neither have a zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreComparableInstants(TermId left, TermId right) => left.Tag == IdTag.DateTime && right.Tag == IdTag.DateTime
        && InlineDates.ZoneMinutes(left).HasValue == InlineDates.ZoneMinutes(right).HasValue;

    /// <summary>An inline decimal, with as many digits after the point as are written.</summary>
    public static Number DecimalAsWritten(TermId id)
    {
        int scale = InlineNumbers.FractionDigits(id);
        return Number.Decimal(InlineNumbers.Millionths(id) / ExactArithmetic.PowersOfTen[InlineNumbers.MaxFractionDigits - scale], scale);
    }

    /// <summary>The id of a small decimal without trailing zeros, or no term if it cannot be inline.</summary>
    public static TermId EncodeDecimal(Number number)
    {
        if (number.Scale > InlineNumbers.MaxFractionDigits)
            return default;
        Int128 millionths = Math.BigMul(number.Units, ExactArithmetic.PowersOfTen[InlineNumbers.MaxFractionDigits - number.Scale]);
        return InlineNumbers.Decimal(long.CreateSaturating(millionths), Math.Max(number.Scale, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long IntegerValue(TermId id) => id.Tag == IdTag.Integer ? id.IntegerValue : InlineNumbers.DerivedValue(id);

    /// <summary>An integer is cut to a size that is still beyond every inline decimal, so that its millionths fit a long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ClampedMillionths(TermId id) =>
        id.Tag == IdTag.Decimal ? InlineNumbers.Millionths(id) : Math.Clamp(IntegerValue(id), -(1L << 40), 1L << 40) * 1_000_000;
}
