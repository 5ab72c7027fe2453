using System.Globalization;
using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.Datatypes;

/// <summary>
/// A value of <c>xsd:dateTime</c>, <c>xsd:date</c>, <c>xsd:time</c> or one of the <c>g</c> types, in its local time.
/// The fields that its type lacks are those of 1972-01-01T00:00:00, a year in which every day of a month exists.
/// </summary>
/// <param name="Kind">The datatype; <c>xsd:dateTimeStamp</c> counts as <c>xsd:dateTime</c>.</param>
/// <param name="Day">The day, as <see cref="CivilCalendar"/> counts it.</param>
/// <param name="Second">The second of the day.</param>
/// <param name="Attoseconds">The fraction of the second.</param>
/// <param name="Zone">The minutes ahead of UTC, if there is a time zone.</param>
internal readonly record struct Moment(TermKind Kind, long Day, int Second, long Attoseconds, int? Zone)
{
    public const long AttosecondsPerSecond = 1_000_000_000_000_000_000;
    public const long AttosecondsPerTick = AttosecondsPerSecond / TimeSpan.TicksPerSecond;
    public const int FractionDigits = 18;
    public const int SecondsPerDay = 86_400;

    /// <summary>Twelve digits span the age of the universe, and leave room to count attoseconds in 128 bits.</summary>
    public const long MaxYear = 999_999_999_999;

    private const int ReferenceYear = 1972;
    private const int MaxZone = 14 * 60;

    public (long Year, int Month, int Day) Date => CivilCalendar.DateOf(Day);

    public bool HasYear => Kind is TermKind.DateTime or TermKind.Date or TermKind.GYear or TermKind.GYearMonth;

    public bool HasMonth => Kind is not (TermKind.Time or TermKind.GYear or TermKind.GDay);

    public bool HasDay => Kind is TermKind.DateTime or TermKind.Date or TermKind.GMonthDay or TermKind.GDay;

    public bool HasTime => Kind is TermKind.DateTime or TermKind.Time;

    /// <summary>Whole seconds since the start of day 0 in UTC. A value without a zone is taken as UTC.</summary>
    public Int128 UtcSecond => Math.BigMul(Day, SecondsPerDay) + (Second - (Zone.GetValueOrDefault() * 60));

    /// <summary>The same in attoseconds.</summary>
    public Int128 Instant => (UtcSecond * AttosecondsPerSecond) + Attoseconds;

    public static Moment Of(DateTimeOffset time) => Of(time.DateTime, time.TotalOffsetMinutes);

    public static Moment Of(DateTime local, int? zone)
    {
        (long second, long ticks) = Math.DivRem(local.TimeOfDay.Ticks, TimeSpan.TicksPerSecond);
        return new(TermKind.DateTime, DateOnly.FromDateTime(local).DayNumber, (int)second, ticks * AttosecondsPerTick, zone);
    }

    public static bool IsMoment(TermKind kind) => kind is >= TermKind.DateTime and <= TermKind.GDay;

    /// <summary>The value of a term, unless it is ill-typed or of another type.</summary>
    public static bool TryRead(Evaluator evaluator, TermId term, out Moment moment)
    {
        if (term.Tag is IdTag.Date or IdTag.DateTime)
        {
            moment = OfInline(term);
            return true;
        }

        Utf8Term stored = term.Tag == IdTag.Literal ? evaluator.Terms.Stored(term) : default;
        return TryParse(stored.Text, stored.Kind, out moment);
    }

    /// <summary>The value of an inline date or dateTime.</summary>
    public static Moment OfInline(TermId term)
    {
        if (term.Tag == IdTag.Date)
            return new(TermKind.Date, (long)term.Payload, 0, 0, null);
        int? zone = InlineDates.ZoneMinutes(term);
        (long seconds, long milliseconds) = Math.DivRem(InlineDates.Milliseconds(term) + (zone.GetValueOrDefault() * 60_000L), 1000);
        (long day, long second) = Math.DivRem(seconds, SecondsPerDay);
        return new(TermKind.DateTime, day, (int)second, milliseconds * (AttosecondsPerSecond / 1000), zone);
    }

    public static bool TryParse(ReadOnlySpan<byte> text, TermKind kind, out Moment moment)
    {
        moment = new(kind == TermKind.DateTimeStamp ? TermKind.DateTime : kind, 0, 0, 0, null);
        if (!IsMoment(kind))
            return false;

        TimeScanner scanner = new(text);
        long day = moment.ReadDate(ref scanner);
        if (moment.Kind == TermKind.DateTime)
            scanner.Expect('T');
        (int second, long attoseconds) = moment.HasTime ? ReadTime(ref scanner) : default;
        if (second == SecondsPerDay)
            (day, second) = (kind == TermKind.Time ? day : day + 1, 0);
        moment = new(moment.Kind, day, second, attoseconds, ReadZone(ref scanner));
        return scanner.Succeeded && (kind != TermKind.DateTimeStamp || moment.Zone is not null);
    }

    /// <summary>
    /// The order of XML Schema: a value without a zone may lie in any, so within 14 hours of one with a zone there is no answer.
    /// </summary>
    public static Ordering Compare(in Moment left, in Moment right)
    {
        Int128 difference = left.Instant - right.Instant;
        return left.Zone.HasValue != right.Zone.HasValue && Int128.Abs(difference) <= Math.BigMul(MaxZone * 60, AttosecondsPerSecond)
            ? Ordering.Error
            : Orderings.Of(Int128.Sign(difference));
    }

    /// <summary>Appends the point and digits of a fraction of a second, unless it is zero.</summary>
    public static void WriteFraction(long attoseconds, ByteBuffer output)
    {
        if (attoseconds == 0)
            return;
        int start = output.Length;
        WriteField('.', attoseconds, "D18", output);
        output.Length = start + output.From(start).TrimEnd((byte)'0').Length;
    }

    /// <summary>The fields that another type has, as a value of that type.</summary>
    public Moment As(TermKind kind)
    {
        Moment target = this with { Kind = kind };
        (long year, int month, int day) = Date;
        long number = CivilCalendar.DayOf(target.HasYear ? year : ReferenceYear, target.HasMonth ? month : 1, target.HasDay ? day : 1);
        return target.HasTime ? target with { Day = number } : new(kind, number, 0, 0, Zone);
    }

    public TermId ToTerm(Evaluator evaluator) => evaluator.Intern(Kind, Write(evaluator.StartScratch()));

    /// <summary>Appends the canonical form, which keeps the zone.</summary>
    public ReadOnlySpan<byte> Write(ByteBuffer output)
    {
        int start = output.Length;
        (long year, int month, int day) = Date;
        if (HasYear)
            WriteField(null, year, "D4", output);
        else if (Kind != TermKind.Time)
            output.Append(HasMonth ? "-"u8 : "--"u8);
        if (HasMonth)
            WriteField('-', month, "D2", output);
        if (HasDay)
            WriteField('-', day, "D2", output);
        if (HasTime)
        {
            WriteField(HasDay ? 'T' : null, Second / 3600, "D2", output);
            WriteField(':', Second / 60 % 60, "D2", output);
            WriteField(':', Second % 60, "D2", output);
            WriteFraction(Attoseconds, output);
        }

        WriteZone(output);
        return output.From(start);
    }

    /// <summary>Appends a number, after a separator if one is given.</summary>
    public static void WriteField(char? separator, long value, string format, ByteBuffer output)
    {
        const int Room = 20;
        if (separator is char mark)
            output.Append((byte)mark);
        value.TryFormat(output.Extend(Room), out int length, format, CultureInfo.InvariantCulture);
        output.Length -= Room - length;
    }

    private static (int Second, long Attoseconds) ReadTime(ref TimeScanner scanner)
    {
        int hour = scanner.TwoDigits(0, 24);
        scanner.Expect(':');
        int minute = scanner.TwoDigits(0, 59);
        scanner.Expect(':');
        int second = (hour * 3600) + (minute * 60) + scanner.TwoDigits(0, 59);
        long attoseconds = scanner.Fraction();
        scanner.Require(hour < 24 || (second == SecondsPerDay && attoseconds == 0));
        return (second, attoseconds);
    }

    private static int? ReadZone(ref TimeScanner scanner)
    {
        if (scanner.AtEnd)
            return null;
        if (scanner.Skip('Z'))
            return 0;
        bool isBehind = scanner.Skip('-');
        scanner.Require(isBehind || scanner.Skip('+'));
        int hours = scanner.TwoDigits(0, 14);
        scanner.Expect(':');
        int minutes = (hours * 60) + scanner.TwoDigits(0, 59);
        scanner.Require(minutes <= MaxZone);
        return isBehind ? -minutes : minutes;
    }

    private static long ReadYear(ref TimeScanner scanner)
    {
        bool isNegative = scanner.Skip('-');
        long year = scanner.Digits(0, MaxYear, out int count);

        // Zeros pad a year to four digits, and no further.
        scanner.Require(count == 4 || (count is > 4 and <= Number.MaxSmallScale && year >= ExactArithmetic.PowersOfTen[count - 1]));
        return isNegative ? -year : year;
    }

    private long ReadDate(ref TimeScanner scanner)
    {
        (long year, int month, int day) = (ReferenceYear, 1, 1);
        if (HasYear)
            year = ReadYear(ref scanner);
        else if (Kind != TermKind.Time)
            scanner.Require(scanner.Skip('-') && (HasMonth || scanner.Skip('-')));
        if (HasMonth)
        {
            scanner.Expect('-');
            month = scanner.TwoDigits(1, 12);
        }

        if (HasDay)
        {
            scanner.Expect('-');
            day = scanner.TwoDigits(1, CivilCalendar.DaysInMonth(year, month));
        }

        return CivilCalendar.DayOf(year, month, day);
    }

    private void WriteZone(ByteBuffer output)
    {
        if (Zone == 0)
        {
            output.Append((byte)'Z');
        }
        else if (Zone is int zone)
        {
            WriteField(zone < 0 ? '-' : '+', Math.Abs(zone) / 60, "D2", output);
            WriteField(':', Math.Abs(zone) % 60, "D2", output);
        }
    }
}
