using System.ComponentModel;
using QueryCompiler.Datatypes;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The constructor functions of XML Schema's types, SPARQL 1.1 section 17.5 and XPath Functions and Operators section 19.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Casts
{
    /// <summary><c>xsd:string</c>, which spells a value in its canonical form where STR keeps the form as written.</summary>
    public static Text ToText(Evaluator evaluator, Number operand, TextBuffer buffer)
    {
        if (operand.IsNumeric)
            return new(NumberSyntax.WritePlain(operand, buffer.Start()));
        Value value = new(evaluator, operand.OtherTerm);
        return value.Class switch
        {
            ValueClass.Boolean => new(value.Number.IsNonZero ? "true"u8 : "false"u8),
            ValueClass.Moment => new(value.Moment.Write(buffer.Start())),
            ValueClass.Duration => new(value.Duration.Write(buffer.Start())),
            _ => Text.Str(evaluator, operand.OtherTerm, buffer),
        };
    }

    /// <summary><c>xsd:boolean</c>.</summary>
    public static Truth ToBoolean(Evaluator evaluator, Number operand) =>
        Text.Of(evaluator, operand.OtherTerm) is { IsError: false } text ? Truth.Parse(LexicalForm(text))
        : NumberOrBoolean(evaluator, operand) is { IsNumeric: true } number ? number.IsNonZero
        : Truth.Error;

    /// <summary><c>xsd:integer</c>, which drops a fraction.</summary>
    public static Number ToInteger(Evaluator evaluator, Number operand) => ToNumber(evaluator, operand, TermKind.Integer);

    /// <summary><c>xsd:integer</c> of a string.</summary>
    public static Number ToInteger(Text text) => NumberSyntax.Parse(LexicalForm(text), TermKind.Integer);

    /// <summary><c>xsd:decimal</c>. A float or double gives the shortest decimal that reads back as it.</summary>
    public static Number ToDecimal(Evaluator evaluator, Number operand) => ToNumber(evaluator, operand, TermKind.Decimal);

    /// <summary><c>xsd:decimal</c> of a string.</summary>
    public static Number ToDecimal(Text text) => NumberSyntax.Parse(LexicalForm(text), TermKind.Decimal);

    /// <summary><c>xsd:float</c>.</summary>
    public static Number ToFloat(Evaluator evaluator, Number operand) => ToNumber(evaluator, operand, TermKind.Float);

    /// <summary><c>xsd:float</c> of a string.</summary>
    public static Number ToFloat(Text text) => NumberSyntax.Parse(LexicalForm(text), TermKind.Float);

    /// <summary><c>xsd:double</c>.</summary>
    public static Number ToDouble(Evaluator evaluator, Number operand) => ToNumber(evaluator, operand, TermKind.Double);

    /// <summary><c>xsd:double</c> of a string.</summary>
    public static Number ToDouble(Text text) => NumberSyntax.Parse(LexicalForm(text), TermKind.Double);

    /// <summary>A cast to a subtype of integer, a date, a time, a duration or <c>xsd:anyURI</c>.</summary>
    public static TermId To(Evaluator evaluator, TermId datatype, Number operand)
    {
        if (Text.Of(evaluator, operand.OtherTerm) is { IsError: false } text)
            return To(evaluator, datatype, text);
        TermKind target = KindNamed(evaluator, datatype);
        if (NumberSyntax.IsNumeric(target))
            return ToSubtype(evaluator, ToInteger(evaluator, operand), target);

        Value value = new(evaluator, operand.OtherTerm);
        return value.Class switch
        {
            ValueClass.Moment when CanCast(value.Moment.Kind, target) => ToMoment(evaluator, value.Moment, target),
            ValueClass.Duration when Duration.IsDuration(target) => value.Duration.As(target).ToTerm(evaluator),
            _ when target == TermKind.AnyUri && value.Stored.Kind is TermKind.Iri or TermKind.AnyUri =>
                evaluator.Intern(target, value.Stored.Text),
            _ => default,
        };
    }

    /// <summary>The same, of a string.</summary>
    public static TermId To(Evaluator evaluator, TermId datatype, Text text)
    {
        TermKind target = KindNamed(evaluator, datatype);
        ReadOnlySpan<byte> form = LexicalForm(text);
        return NumberSyntax.IsNumeric(target) ? ToSubtype(evaluator, ToInteger(text), target)
            : Moment.TryParse(form, target, out Moment moment) ? ToMoment(evaluator, moment, target)
            : Duration.TryParse(form, target, out Duration duration) ? duration.ToTerm(evaluator)
            : target == TermKind.AnyUri && text.IsSimple ? evaluator.Intern(target, form)
            : default;
    }

    private static TermKind KindNamed(Evaluator evaluator, TermId datatype) => KnownDatatypes.KindOf(evaluator.Terms.Stored(datatype).Text);

    /// <summary>A simple string without the white space around it. Anything else gives nothing, which is the form of no value.</summary>
    private static ReadOnlySpan<byte> LexicalForm(Text text) => text.IsSimple ? text.Utf8.Trim(" \t\r\n"u8) : default;

    private static Number NumberOrBoolean(Evaluator evaluator, Number operand) =>
        operand.IsNumeric ? operand
        : new Value(evaluator, operand.OtherTerm) is { Class: ValueClass.Boolean } value ? value.Number
        : Number.Error;

    private static Number ToNumber(Evaluator evaluator, Number operand, TermKind target)
    {
        if (Text.Of(evaluator, operand.OtherTerm) is { IsError: false } text)
            return NumberSyntax.Parse(LexicalForm(text), target);
        Number number = NumberOrBoolean(evaluator, operand);
        return target switch
        {
            _ when !number.IsNumeric => Number.Error,
            TermKind.Double => Number.Double(number.ToDouble()),
            TermKind.Float => Number.Float(number.ToFloat()),
            _ when !number.IsExact && !double.IsFinite(number.ToDouble()) => Number.Error,
            TermKind.Decimal when number.IsExact => ExactArithmetic.Add(number, default, NumberKind.Decimal),
            TermKind.Decimal => NumberSyntax.ShortestDecimal(number),
            _ when number.IsSmall => Number.Integer(number.Units / ExactArithmetic.PowersOfTen[number.Scale]),
            _ when Math.Abs(number.ToDouble()) < long.MaxValue && !number.IsExact => Number.Integer((long)number.ToDouble()),
            _ => Number.Exact(new(number.ToBigDecimal().Truncated(), 0), NumberKind.Integer),
        };
    }

    private static TermId ToSubtype(Evaluator evaluator, Number integer, TermKind target) =>
        integer.IsNumeric && NumberSyntax.IsInRange(integer, target)
            ? evaluator.Intern(target, NumberSyntax.Write(integer, evaluator.StartScratch()))
            : default;

    private static bool CanCast(TermKind source, TermKind target) => Moment.IsMoment(target)
        && (source == target || source == TermKind.DateTime || (source == TermKind.Date && target != TermKind.Time));

    private static TermId ToMoment(Evaluator evaluator, in Moment moment, TermKind target) =>
        target != TermKind.DateTimeStamp ? moment.As(target).ToTerm(evaluator)
        : moment.Zone is null ? default
        : evaluator.Intern(target, moment.As(TermKind.DateTime).Write(evaluator.StartScratch()));
}
