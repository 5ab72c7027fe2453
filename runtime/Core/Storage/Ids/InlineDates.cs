using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>The inline forms of dates and times. Each encoder returns the unbound id for a literal that has none.</summary>
internal static class InlineDates
{
    /// <summary>How far apart the ids of two dateTimes are that differ by a day.</summary>
    public const long DayOfDateTimeIds = TimeSpan.MillisecondsPerDay << 9;

    private const int DateLength = 10;
    private const int DateTimeLength = 19;
    private const int NoZone = 0;
    private const int ZoneZ = 1;
    private const int ZoneBias = 64;
    private const int MaxZoneMinutes = 14 * 60;

    private static ReadOnlySpan<short> MillisecondsPerLastDigit => [1000, 100, 10, 1];

    /// <summary>The milliseconds of a date and time since 0001-01-01, in UTC if it has a zone.</summary>
    public static long Milliseconds(TermId id) => (long)(id.Payload >> 9);

    /// <summary>How far the zone of a date and time is ahead of UTC, or null if it has none.</summary>
    public static int? ZoneMinutes(TermId id) => ZoneCode(id) == NoZone ? null : MinutesOf(ZoneCode(id));

    public static TermId EncodeDate(ReadOnlySpan<byte> text) =>
        text.Length == DateLength && TryParseDate(text, out DateOnly date) ? new(IdTag.Date, (ulong)date.DayNumber) : default;

    public static TermId EncodeDateTime(ReadOnlySpan<byte> text)
    {
        if (text.Length < DateTimeLength || !TryParseDate(text, out DateOnly date) || date.Year is 1 or 9999
            || text[10] != 'T' || !TryParseClock(text[11..16], out int minutes) || text[16] != ':'
            || !InlineNumbers.TryParseDigits(text[17..19], out long seconds) || seconds > 59)
        {
            return default;
        }

        ReadOnlySpan<byte> rest = text[DateTimeLength..];
        int digits = 0;
        long fraction = 0;
        if (rest is [(byte)'.', ..])
        {
            while (digits + 1 < rest.Length && char.IsAsciiDigit((char)rest[digits + 1]))
                digits++;
            if (digits > 3 || !InlineNumbers.TryParseDigits(rest.Slice(1, digits), out fraction))
                return default;
            rest = rest[(digits + 1)..];
        }

        if (!TryParseZone(rest, out int zone))
            return default;
        long milliseconds = (date.DayNumber * TimeSpan.MillisecondsPerDay) + ((minutes - MinutesOf(zone)) * TimeSpan.MillisecondsPerMinute)
            + (seconds * TimeSpan.MillisecondsPerSecond) + (fraction * MillisecondsPerLastDigit[digits]);
        return new(IdTag.DateTime, ((ulong)milliseconds << 9) | (uint)(digits << 7) | (uint)zone);
    }

    public static int FormatDate(TermId id, Span<byte> utf8) => FormatDay((int)id.Payload, utf8);

    public static int FormatDateTime(TermId id, Span<byte> utf8)
    {
        int zone = ZoneCode(id);
        long local = Milliseconds(id) + (MinutesOf(zone) * TimeSpan.MillisecondsPerMinute);
        int ofDay = (int)(local % TimeSpan.MillisecondsPerDay);
        FormatDay((int)(local / TimeSpan.MillisecondsPerDay), utf8);
        utf8[10] = (byte)'T';
        FormatClock(ofDay / 60_000, utf8[11..]);
        utf8[16] = (byte)':';
        InlineNumbers.FormatDigits(ofDay / 1000 % 60, utf8[17..19]);

        int length = DateTimeLength;
        int digits = (int)(id.Bits >> 7) & 3;
        if (digits > 0)
        {
            utf8[length++] = (byte)'.';
            InlineNumbers.FormatDigits(ofDay % 1000 / MillisecondsPerLastDigit[digits], utf8.Slice(length, digits));
            length += digits;
        }

        return length + FormatZone(zone, utf8[length..]);
    }

    private static int ZoneCode(TermId id) => (int)id.Bits & 127;

    private static int MinutesOf(int zone) => zone <= ZoneZ ? 0 : (zone - ZoneBias) * 15;

    private static bool TryParseDate(ReadOnlySpan<byte> text, out DateOnly date)
    {
        date = default;
        if (text[4] != '-' || text[7] != '-'
            || !InlineNumbers.TryParseDigits(text[..4], out long year) || year == 0
            || !InlineNumbers.TryParseDigits(text[5..7], out long month) || month is 0 or > 12
            || !InlineNumbers.TryParseDigits(text[8..10], out long day) || day == 0 || day > DateTime.DaysInMonth((int)year, (int)month))
        {
            return false;
        }

        date = new DateOnly((int)year, (int)month, (int)day);
        return true;
    }

    private static bool TryParseClock(ReadOnlySpan<byte> text, out int minutesOfDay)
    {
        minutesOfDay = 0;
        if (text[2] != ':' || !InlineNumbers.TryParseDigits(text[..2], out long hours) || hours > 23
            || !InlineNumbers.TryParseDigits(text[3..], out long minutes) || minutes > 59)
        {
            return false;
        }

        minutesOfDay = (int)((hours * 60) + minutes);
        return true;
    }

    private static bool TryParseZone(ReadOnlySpan<byte> text, out int zone)
    {
        zone = text.IsEmpty ? NoZone : ZoneZ;
        if (text is [] or [(byte)'Z'])
            return true;
        if (text is not [(byte)'+' or (byte)'-', _, _, _, _, _] || !TryParseClock(text[1..], out int minutes))
            return false;
        bool behind = text[0] == '-';
        zone = ZoneBias + ((behind ? -minutes : minutes) / 15);
        return minutes <= MaxZoneMinutes && minutes % 15 == 0 && !(behind && minutes == 0);
    }

    private static int FormatDay(int dayNumber, Span<byte> utf8)
    {
        (int year, int month, int day) = DateOnly.FromDayNumber(dayNumber);
        InlineNumbers.FormatDigits(year, utf8[..4]);
        InlineNumbers.FormatDigits(month, utf8[5..7]);
        InlineNumbers.FormatDigits(day, utf8[8..10]);
        utf8[4] = utf8[7] = (byte)'-';
        return DateLength;
    }

    private static void FormatClock(int minutes, Span<byte> utf8)
    {
        InlineNumbers.FormatDigits(minutes / 60, utf8[..2]);
        utf8[2] = (byte)':';
        InlineNumbers.FormatDigits(minutes % 60, utf8[3..5]);
    }

    private static int FormatZone(int zone, Span<byte> utf8)
    {
        if (zone == NoZone)
            return 0;
        utf8[0] = (byte)(zone == ZoneZ ? 'Z' : zone < ZoneBias ? '-' : '+');
        if (zone == ZoneZ)
            return 1;
        FormatClock(Math.Abs(MinutesOf(zone)), utf8[1..]);
        return 6;
    }
}
