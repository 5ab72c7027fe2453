using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.Datatypes;

/// <summary>A value of <c>xsd:duration</c> or one of its two subtypes. The months and the attoseconds never differ in sign.</summary>
internal readonly record struct Duration(TermKind Kind, long Months, Int128 Attoseconds)
{
    // Enough for the span between any two moments, and little enough that sums of two durations cannot overflow.
    private const long MaxMonths = 24 * (Moment.MaxYear + 1);
    private const long MaxDays = 732 * (Moment.MaxYear + 1);

    /// <summary>Any field of a lexical form may be this large, as long as the whole is in range.</summary>
    private const long MaxField = long.MaxValue / 16;

    /// <summary>
    /// The days from which XML Schema measures two durations to order them, because months differ most in length after these.
    /// </summary>
    private static readonly long[] ReferenceDays =
    [
        CivilCalendar.DayOf(1696, 9, 1), CivilCalendar.DayOf(1697, 2, 1), CivilCalendar.DayOf(1903, 3, 1), CivilCalendar.DayOf(1903, 7, 1),
    ];

    public static Int128 AttosecondsPerDay => Math.BigMul(Moment.SecondsPerDay, Moment.AttosecondsPerSecond);

    public bool IsInRange => Months is >= -MaxMonths and <= MaxMonths
        && Attoseconds <= MaxDays * AttosecondsPerDay && Attoseconds >= -MaxDays * AttosecondsPerDay;

    /// <summary>A length by which durations sort. It agrees with <see cref="Compare"/> wherever that has an answer.</summary>
    public Int128 SortLength => LengthFrom(ReferenceDays[0]);

    public static Duration Of(TimeSpan span) => new(TermKind.DayTimeDuration, 0, Math.BigMul(span.Ticks, Moment.AttosecondsPerTick));

    public static bool IsDuration(TermKind kind) => kind is >= TermKind.Duration and <= TermKind.YearMonthDuration;

    /// <summary>The value of a term, unless it is ill-typed or of another type.</summary>
    public static bool TryRead(Evaluator evaluator, TermId term, out Duration duration)
    {
        Utf8Term stored = term.Tag == IdTag.Literal ? evaluator.Terms.Stored(term) : default;
        return TryParse(stored.Text, stored.Kind, out duration);
    }

    public static bool TryParse(ReadOnlySpan<byte> text, TermKind kind, out Duration duration)
    {
        duration = default;
        if (!IsDuration(kind))
            return false;

        TimeScanner scanner = new(text);
        int sign = scanner.Skip('-') ? -1 : 1;
        scanner.Expect('P');
        Span<long> fields = stackalloc long[6];
        fields.Clear();
        int dateFields = ReadFields(ref scanner, "YMD", fields, out _);
        (int timeFields, long fraction) = (0, 0);
        if (scanner.Skip('T'))
            scanner.Require((timeFields = ReadFields(ref scanner, "HMS", fields[3..], out fraction)) != 0);

        const int YearOrMonth = 0b011;
        scanner.Require((dateFields | timeFields) != 0);
        scanner.Require(kind != TermKind.DayTimeDuration || (dateFields & YearOrMonth) == 0);
        scanner.Require(kind != TermKind.YearMonthDuration || ((dateFields & ~YearOrMonth) | timeFields) == 0);
        Int128 seconds = ((((((Int128)fields[2] * 24) + fields[3]) * 60) + fields[4]) * 60) + fields[5];
        if (!scanner.Succeeded || seconds > Math.BigMul(MaxDays, Moment.SecondsPerDay))
            return false;
        duration = new(kind, sign * ((fields[0] * 12) + fields[1]), sign * ((seconds * Moment.AttosecondsPerSecond) + fraction));
        return duration.IsInRange;
    }

    /// <summary>The order of XML Schema, in which a month is neither more nor less than 30 days.</summary>
    public static Ordering Compare(in Duration left, in Duration right)
    {
        if (left.Months == right.Months)
            return Orderings.Of(left.Attoseconds.CompareTo(right.Attoseconds));
        Ordering found = default;
        foreach (long day in ReferenceDays)
            found |= Orderings.Of(left.LengthFrom(day).CompareTo(right.LengthFrom(day)));
        return found is Ordering.Less or Ordering.Greater ? found : Ordering.Different;
    }

    public Duration Negated() => new(Kind, -Months, -Attoseconds);

    /// <summary>The part that another duration type can hold.</summary>
    public Duration As(TermKind kind) =>
        new(kind, kind == TermKind.DayTimeDuration ? 0 : Months, kind == TermKind.YearMonthDuration ? 0 : Attoseconds);

    /// <summary>The literal, or no term if the value is out of range.</summary>
    public TermId ToTerm(Evaluator evaluator) => IsInRange ? evaluator.Intern(Kind, Write(evaluator.StartScratch())) : default;

    /// <summary>Appends the canonical form.</summary>
    public ReadOnlySpan<byte> Write(ByteBuffer output)
    {
        if (Months == 0 && Attoseconds == 0)
            return output.Append(Kind == TermKind.YearMonthDuration ? "P0M"u8 : "PT0S"u8);

        int start = output.Length;
        output.Append(Months < 0 || Attoseconds < 0 ? "-P"u8 : "P"u8);
        (Int128 days, Int128 withinDay) = Int128.DivRem(Int128.Abs(Attoseconds), AttosecondsPerDay);
        WriteField(Math.Abs(Months) / 12, 0, 'Y', output);
        WriteField(Math.Abs(Months) % 12, 0, 'M', output);
        WriteField((long)days, 0, 'D', output);
        if (withinDay != 0)
        {
            (Int128 seconds, Int128 fraction) = Int128.DivRem(withinDay, Moment.AttosecondsPerSecond);
            output.Append((byte)'T');
            WriteField((long)seconds / 3600, 0, 'H', output);
            WriteField((long)seconds / 60 % 60, 0, 'M', output);
            WriteField((long)seconds % 60, (long)fraction, 'S', output);
        }

        return output.From(start);
    }

    /// <summary>Reads numbers that are each followed by a later one of the designators. Returns a bit for each designator met.</summary>
    private static int ReadFields(ref TimeScanner scanner, string designators, scoped Span<long> fields, out long fraction)
    {
        int met = 0;
        fraction = 0;
        for (int next = 0; next < designators.Length && scanner.AtDigit; next++)
        {
            long value = scanner.Digits(0, MaxField, out _);
            bool hasFraction = scanner.AtPoint;
            fraction = scanner.Fraction();
            while (next < designators.Length && !scanner.Skip(designators[next]))
                next++;
            scanner.Require(next < designators.Length && (!hasFraction || designators[next] == 'S'));
            if (next < designators.Length)
                (fields[next], met) = (value, met | (1 << next));
        }

        return met;
    }

    private static void WriteField(long value, long fraction, char designator, ByteBuffer output)
    {
        if (value == 0 && fraction == 0)
            return;
        Moment.WriteField(null, value, "D", output);
        Moment.WriteFraction(fraction, output);
        output.Append((byte)designator);
    }

    private Int128 LengthFrom(long day) => ((CivilCalendar.AddMonths(day, Months) - day) * AttosecondsPerDay) + Attoseconds;
}
