using System.ComponentModel;
using QueryCompiler.Datatypes;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The functions on dates and times, SPARQL 1.1 section 17.4.5. Each applies to every type that has the field which it reads.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dates
{
    /// <summary>NOW.</summary>
    public static TermId Now(Evaluator evaluator) => evaluator.Now;

    /// <summary>YEAR.</summary>
    public static Number Year(Evaluator evaluator, TermId term) =>
        Moment.TryRead(evaluator, term, out Moment moment) && moment.HasYear ? Number.Integer(moment.Date.Year) : Number.Error;

    /// <summary>MONTH.</summary>
    public static Number Month(Evaluator evaluator, TermId term) =>
        Moment.TryRead(evaluator, term, out Moment moment) && moment.HasMonth ? Number.Integer(moment.Date.Month) : Number.Error;

    /// <summary>DAY.</summary>
    public static Number Day(Evaluator evaluator, TermId term) =>
        Moment.TryRead(evaluator, term, out Moment moment) && moment.HasDay ? Number.Integer(moment.Date.Day) : Number.Error;

    /// <summary>HOURS.</summary>
    public static Number Hours(Evaluator evaluator, TermId term) =>
        Moment.TryRead(evaluator, term, out Moment moment) && moment.HasTime ? Number.Integer(moment.Second / 3600) : Number.Error;

    /// <summary>MINUTES.</summary>
    public static Number Minutes(Evaluator evaluator, TermId term) =>
        Moment.TryRead(evaluator, term, out Moment moment) && moment.HasTime ? Number.Integer(moment.Second / 60 % 60) : Number.Error;

    /// <summary>SECONDS.</summary>
    public static Number Seconds(Evaluator evaluator, TermId term)
    {
        if (!Moment.TryRead(evaluator, term, out Moment moment) || !moment.HasTime)
            return Number.Error;
        Number fraction = Number.Decimal(moment.Attoseconds, Moment.FractionDigits).Trimmed();
        return Arithmetic.AddNumbers(Number.Integer(moment.Second % 60), fraction);
    }

    /// <summary>TIMEZONE.</summary>
    public static TermId Timezone(Evaluator evaluator, TermId term) =>
        Moment.TryRead(evaluator, term, out Moment moment) && moment.Zone is int zone
            ? Duration.Of(TimeSpan.FromMinutes(zone)).ToTerm(evaluator)
            : default;

    /// <summary>TZ: the zone as it is written.</summary>
    public static Text Tz(Evaluator evaluator, TermId term, TextBuffer buffer)
    {
        if (!Moment.TryRead(evaluator, term, out Moment moment))
            return Text.Error;
        ReadOnlySpan<byte> text = Text.Str(evaluator, term, buffer).Utf8;
        return new(moment.Zone is null ? default : text[^1] == 'Z' ? "Z"u8 : text[^"+00:00".Length..]);
    }
}
