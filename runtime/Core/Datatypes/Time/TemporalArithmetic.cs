using System.Numerics;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Datatypes;

/// <summary>Arithmetic on dates, times and durations, XPath Functions and Operators sections 8.4 and 9.7. An error is no term.</summary>
internal static class TemporalArithmetic
{
    public static TermId Add(Evaluator evaluator, TermId left, TermId right) =>
        Duration.TryRead(evaluator, right, out Duration added) ? Add(evaluator, left, added)
        : Duration.TryRead(evaluator, left, out added) ? Add(evaluator, right, added)
        : default;

    public static TermId Subtract(Evaluator evaluator, TermId left, TermId right)
    {
        if (Duration.TryRead(evaluator, right, out Duration taken))
            return Add(evaluator, left, taken.Negated());
        return Moment.TryRead(evaluator, left, out Moment end) && Moment.TryRead(evaluator, right, out Moment start)
            && end.Kind == start.Kind && HasArithmetic(end)
            ? new Duration(TermKind.DayTimeDuration, 0, end.Instant - start.Instant).ToTerm(evaluator)
            : default;
    }

    public static TermId Negate(Evaluator evaluator, TermId term) =>
        Duration.TryRead(evaluator, term, out Duration duration) ? duration.Negated().ToTerm(evaluator) : default;

    /// <summary>A duration of months or of seconds, times or divided by a number.</summary>
    public static TermId Scale(Evaluator evaluator, TermId term, Number factor, bool divide)
    {
        if (!Duration.TryRead(evaluator, term, out Duration duration) || duration.Kind == TermKind.Duration
            || !factor.IsNumeric || !double.IsFinite(factor.ToDouble()) || (divide && !factor.IsNonZero))
        {
            return default;
        }

        BigDecimal by = (factor.IsExact ? factor : NumberSyntax.ShortestDecimal(factor)).ToBigDecimal();
        BigInteger scaled = (divide ? Amount(duration).Over(by) : Amount(duration).Times(by)).Plus(new(5, 1)).Floor();
        duration = duration.Kind == TermKind.YearMonthDuration
            ? duration with { Months = long.CreateSaturating(scaled) }
            : duration with { Attoseconds = Int128.CreateSaturating(scaled) };
        return duration.ToTerm(evaluator);
    }

    /// <summary>How often one duration goes into another of its type.</summary>
    public static Number Ratio(Evaluator evaluator, TermId left, TermId right) =>
        Duration.TryRead(evaluator, left, out Duration dividend) && Duration.TryRead(evaluator, right, out Duration divisor)
        && dividend.Kind == divisor.Kind && dividend.Kind != TermKind.Duration && !Amount(divisor).Units.IsZero
            ? Number.Exact(Amount(dividend).Over(Amount(divisor)), NumberKind.Decimal)
            : Number.Error;

    private static BigDecimal Amount(in Duration duration) => new(duration.Months + duration.Attoseconds, 0);

    private static bool HasArithmetic(in Moment moment) => moment.Kind is TermKind.DateTime or TermKind.Date or TermKind.Time;

    private static TermId Add(Evaluator evaluator, TermId term, in Duration added)
    {
        if (Moment.TryRead(evaluator, term, out Moment moment))
            return HasArithmetic(moment) ? Add(evaluator, moment, added) : default;
        if (!Duration.TryRead(evaluator, term, out Duration first))
            return default;
        TermKind kind = first.Kind == added.Kind ? first.Kind : TermKind.Duration;
        Duration sum = new(kind, first.Months + added.Months, first.Attoseconds + added.Attoseconds);
        return Math.Sign(sum.Months) * Int128.Sign(sum.Attoseconds) < 0 ? default : sum.ToTerm(evaluator);
    }

    private static TermId Add(Evaluator evaluator, in Moment moment, in Duration added)
    {
        if (moment.Kind == TermKind.Time && (added.Months != 0 || added.Kind == TermKind.YearMonthDuration))
            return default;
        Int128 time = Math.BigMul(moment.Second, Moment.AttosecondsPerSecond) + moment.Attoseconds + added.Attoseconds;
        (Int128 days, time) = Int128.DivRem(time, Duration.AttosecondsPerDay);
        if (time < 0)
            (days, time) = (days - 1, time + Duration.AttosecondsPerDay);

        long day = CivilCalendar.AddMonths(moment.Day, added.Months) + (long)days;
        (Int128 second, Int128 fraction) = Int128.DivRem(time, Moment.AttosecondsPerSecond);
        return Math.Abs(CivilCalendar.DateOf(day).Year) > Moment.MaxYear && moment.HasYear
            ? default
            : new Moment(moment.Kind, day, (int)second, (long)fraction, moment.Zone).ToTerm(evaluator);
    }
}
