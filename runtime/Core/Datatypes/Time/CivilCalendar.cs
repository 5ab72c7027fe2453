namespace QueryCompiler.Datatypes;

/// <summary>The Gregorian calendar, extended to all years. As in XML Schema 1.1, the year before 1 is 0. Day 0 is 0001-01-01.</summary>
internal static class CivilCalendar
{
    // The calendar repeats every 400 years, so DateOnly can do the work within one such cycle.
    private const int YearsPerCycle = 400;
    private const int DaysPerCycle = 146_097;

    public static long DayOf(long year, int month, int day)
    {
        long cycle = FloorDivide(year - 1, YearsPerCycle);
        return (cycle * DaysPerCycle) + new DateOnly((int)(year - (cycle * YearsPerCycle)), month, day).DayNumber;
    }

    public static (long Year, int Month, int Day) DateOf(long day)
    {
        long cycle = FloorDivide(day, DaysPerCycle);
        (int year, int month, int dayOfMonth) = DateOnly.FromDayNumber((int)(day - (cycle * DaysPerCycle)));
        return (year + (cycle * YearsPerCycle), month, dayOfMonth);
    }

    public static int DaysInMonth(long year, int month) => DateTime.DaysInMonth((int)(year % YearsPerCycle) + YearsPerCycle, month);

    /// <summary>The same day of a later or earlier month, or the last day of that month if it is too short.</summary>
    public static long AddMonths(long day, long months)
    {
        (long year, int month, int dayOfMonth) = DateOf(day);
        months += (year * 12) + month - 1;
        year = FloorDivide(months, 12);
        month = (int)(months - (year * 12)) + 1;
        return DayOf(year, month, Math.Min(dayOfMonth, DaysInMonth(year, month)));
    }

    public static long FloorDivide(long dividend, long divisor) => (dividend < 0 ? dividend - divisor + 1 : dividend) / divisor;
}
