using System.Globalization;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>An <c>xsd:date</c> or <c>xsd:dateTime</c>.</summary>
internal sealed record Moment(DateTimeOffset Instant, bool IsDate, bool HasZone);

/// <summary>The values of literals.</summary>
internal static class LiteralValues
{
    /// <summary>A <see cref="Numeric"/>, a <see cref="Moment"/>, a bool or a string; null for any other or ill-typed term.</summary>
    public static object? Of(Term? term) => term is not Literal { LexicalForm: var form } literal ? null : XsdName(literal) switch
    {
        "string" => form,
        "boolean" => form switch { "true" or "1" => true, "false" or "0" => false, _ => null },
        "date" => ParseMoment(form, isDate: true),
        "dateTime" => ParseMoment(form, isDate: false),
        { } type when Numeric.IsNumericType(type) => Numeric.Parse(form, type),
        _ => null,
    };

    /// <summary>The effective boolean value, section 17.2.2, or null for an error.</summary>
    public static bool? Truth(Term? term) => Of(term) switch
    {
        bool value => value,
        string text => text.Length > 0,
        Numeric number => number.Approximate is not (0 or double.NaN),
        _ when term is Literal { Language: not null } tagged => tagged.LexicalForm.Length > 0,
        _ when term is Literal literal && XsdName(literal) is { } type && (type == "boolean" || Numeric.IsNumericType(type)) => false,
        _ => null,
    };

    public static Literal? Boolean(bool? value) => value is null ? null : new(value.Value ? "true" : "false", Xsd.Boolean);

    private static string? XsdName(Literal literal) =>
        literal.Datatype.Value.StartsWith(Vocabulary.Xsd, StringComparison.Ordinal)
            ? literal.Datatype.Value[Vocabulary.Xsd.Length..]
            : null;

    private static Moment? ParseMoment(string form, bool isDate)
    {
        if (form.Contains("T24:"))
            throw new NoVerdictException("no hour 24");
        string format = isDate ? "yyyy-MM-ddK" : "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";
        return DateTimeOffset.TryParseExact(form, format, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var instant)
            ? new Moment(instant, isDate, HasZone: form[^1] == 'Z' || (form[^6] is '+' or '-' && form[^3] == ':'))
            : null;
    }
}
