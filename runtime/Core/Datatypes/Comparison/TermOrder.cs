using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The total order of ORDER BY, MIN and MAX, SPARQL 1.1 section 15.1. It agrees with <c>&lt;</c> wherever that is true.
/// To stay transitive it compares numbers by their exact values, puts NaN before them, and reads times without a zone as UTC.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TermOrder
{
    private const int ClassBits = 4;

    /// <summary>Negative, zero or positive. Terms of equal value tie, so that a later sort key decides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(Evaluator evaluator, TermId left, TermId right) => InlineValues.AreAlike(left, right)
        ? InlineValues.SortKey(left, left).CompareTo(InlineValues.SortKey(right, left))
        : CompareOther(evaluator, left, right);

    /// <summary>A number that never sorts against <see cref="Compare"/>. Terms with equal prefixes must still be compared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Prefix(Evaluator evaluator, TermId term) =>
        term.Tag == IdTag.Integer ? Prefix(ValueClass.Number, SortableBits(term.IntegerValue)) : PrefixOfOther(evaluator, term);

    /// <summary>The text of an IRI or a string, by which it sorts among its own class. Other terms have none.</summary>
    internal static ReadOnlySpan<byte> TextOf(Evaluator evaluator, TermId term)
    {
        Utf8Term stored = term.Tag is IdTag.Node or IdTag.Literal ? evaluator.Terms.Stored(term) : default;
        return SortsByText(stored.Kind) ? stored.Text : [];
    }

    /// <summary>A prefix for terms of one class whose <see cref="TextOf"/> begins with so many equal bytes.</summary>
    internal static ulong PrefixAfter(Evaluator evaluator, TermId term, int sharedBytes) =>
        LeadingBytes(evaluator.Terms.Stored(term).Text[sharedBytes..]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareOther(Evaluator evaluator, TermId left, TermId right)
    {
        if (left == right)
            return 0;

        // IRIs and strings come first and alone: the other cases need a large frame, which takes longer to clear than this to run.
        if (left.Tag == right.Tag && left.Tag is IdTag.Node or IdTag.Literal)
        {
            Utf8Term first = evaluator.Terms.Stored(left);
            Utf8Term second = evaluator.Terms.Stored(right);
            if (SortsByText(first.Kind) && SortsByText(second.Kind) && first.Text.SequenceCompareTo(second.Text) is not 0 and int order)
                return order;
        }
        else if (InlineValues.IsNumber(left) && InlineValues.IsNumber(right))
        {
            return InlineValues.CompareNumbers(left, right);
        }
        else if (left.Tag == IdTag.DateTime && right.Tag == IdTag.DateTime)
        {
            return InlineDates.Milliseconds(left).CompareTo(InlineDates.Milliseconds(right));
        }

        return CompareValues(evaluator, left, right);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareValues(Evaluator evaluator, TermId left, TermId right) =>
        Number.Of(evaluator, left) is { IsNumeric: true } number && Number.Of(evaluator, right) is { IsNumeric: true } other
            ? CompareNumbers(number, other)
            : CompareAny(evaluator, left, right);

    private static bool SortsByText(TermKind kind) => kind is TermKind.Iri or TermKind.String or TermKind.LangString;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareAny(Evaluator evaluator, TermId leftTerm, TermId rightTerm)
    {
        Value left = new(evaluator, leftTerm);
        Value right = new(evaluator, rightTerm);
        return left.Class switch
        {
            _ when left.Class != right.Class => left.Class - right.Class,
            ValueClass.Number or ValueClass.Boolean => CompareNumbers(left.Number, right.Number),
            ValueClass.Moment => (left.Moment.Instant, (int)left.Moment.Kind).CompareTo((right.Moment.Instant, (int)right.Moment.Kind)),
            ValueClass.Duration =>
                (left.Duration.SortLength, left.Duration.Months).CompareTo((right.Duration.SortLength, right.Duration.Months)),
            ValueClass.Triple => CompareTriples(evaluator, leftTerm, rightTerm),
            _ => CompareSpelling(left.Stored, right.Stored),
        };
    }

    private static int CompareNumbers(Number left, Number right)
    {
        if (left.IsExact && right.IsExact)
            return ExactArithmetic.Compare(left, right);
        int rounded = left.ToDouble().CompareTo(right.ToDouble());
        if (rounded != 0 || left.IsExact == right.IsExact)
            return rounded;

        // An exact number can round to the other's double, even to an infinite one, without being equal to it.
        return double.IsInfinity(left.ToDouble())
            ? Math.Sign(left.ToDouble()) * (left.IsExact ? -1 : 1)
            : BigDecimal.Compare(left.ToBigDecimal(), right.ToBigDecimal());
    }

    private static int CompareSpelling(in Utf8Term left, in Utf8Term right)
    {
        int order = left.Text.SequenceCompareTo(right.Text);
        if (order != 0)
            return order;
        if (left.Kind != right.Kind)
            return (int)right.Kind - (int)left.Kind;
        if (left.Kind != TermKind.LangString)
            return left.Suffix.SequenceCompareTo(right.Suffix);

        // Setting this bit lowers a letter, and leaves digits and hyphens alone.
        for (int i = 0; order == 0 && i < Math.Min(left.Suffix.Length, right.Suffix.Length); i++)
            order = (left.Suffix[i] | 0x20) - (right.Suffix[i] | 0x20);
        return order != 0 ? order : left.Suffix.Length - right.Suffix.Length;
    }

    private static int CompareTriples(Evaluator evaluator, TermId left, TermId right)
    {
        evaluator.Terms.TrySplitTriple(left, out TermId subject, out TermId predicate, out TermId @object);
        evaluator.Terms.TrySplitTriple(right, out TermId otherSubject, out TermId otherPredicate, out TermId otherObject);
        int order = Compare(evaluator, subject, otherSubject);
        order = order != 0 ? order : Compare(evaluator, predicate, otherPredicate);
        return order != 0 ? order : Compare(evaluator, @object, otherObject);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong PrefixOfOther(Evaluator evaluator, TermId term)
    {
        Utf8Term stored = term.Tag is IdTag.Node or IdTag.Literal ? evaluator.Terms.Stored(term) : default;
        return SortsByText(stored.Kind)
            ? Prefix(stored.IsLiteral ? ValueClass.String : ValueClass.Iri, LeadingBytes(stored.Text))
            : PrefixOfValue(evaluator, term);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong PrefixOfValue(Evaluator evaluator, TermId term) => Number.Of(evaluator, term) is { IsNumeric: true } number
        ? Prefix(ValueClass.Number, number.IsNaN ? 0 : SortableBits(number.ToDouble()))
        : PrefixOfAny(evaluator, term);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong PrefixOfAny(Evaluator evaluator, TermId term)
    {
        Value value = new(evaluator, term);
        return Prefix(value.Class, value.Class switch
        {
            ValueClass.Boolean => SortableBits(value.Number.Units),
            ValueClass.Moment => SortableBits(long.CreateSaturating(value.Moment.UtcSecond)),
            ValueClass.Duration => SortableBits((double)(value.Duration.SortLength >> 40)),
            _ => LeadingBytes(value.Stored.Text),
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Prefix(ValueClass valueClass, ulong bits) => ((ulong)valueClass << (64 - ClassBits)) | (bits >> ClassBits);

    /// <summary>The bits of a double, changed so that they sort as unsigned integers. Adding zero turns -0 into 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SortableBits(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value + 0.0);
        return (ulong)(bits ^ ((bits >> 63) | long.MinValue));
    }

    private static ulong LeadingBytes(ReadOnlySpan<byte> text)
    {
        if (BinaryPrimitives.TryReadUInt64BigEndian(text, out ulong bits))
            return bits;
        for (int i = 0; i < text.Length; i++)
            bits |= (ulong)text[i] << (56 - (8 * i));
        return bits;
    }
}
