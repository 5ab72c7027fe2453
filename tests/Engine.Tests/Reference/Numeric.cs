using System.Globalization;
using System.Text.RegularExpressions;

namespace QueryCompiler.Tests.Reference;

/// <summary>The numeric types in the order of promotion.</summary>
internal enum NumericType
{
    Integer,
    Decimal,
    Float,
    Double,
}

/// <summary>A number. Integers and decimals are in <paramref name="Exact"/>; every type is in <paramref name="Approximate"/>.</summary>
internal sealed partial record Numeric(NumericType Type, decimal Exact, double Approximate)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Dictionary<string, (decimal Min, decimal Max)> IntegerRanges = new()
    {
        ["integer"] = (decimal.MinValue, decimal.MaxValue),
        ["long"] = (long.MinValue, long.MaxValue),
        ["int"] = (int.MinValue, int.MaxValue),
        ["short"] = (short.MinValue, short.MaxValue),
        ["byte"] = (sbyte.MinValue, sbyte.MaxValue),
        ["unsignedLong"] = (0, ulong.MaxValue),
        ["unsignedInt"] = (0, uint.MaxValue),
        ["unsignedShort"] = (0, ushort.MaxValue),
        ["unsignedByte"] = (0, byte.MaxValue),
        ["positiveInteger"] = (1, decimal.MaxValue),
        ["nonNegativeInteger"] = (0, decimal.MaxValue),
        ["negativeInteger"] = (decimal.MinValue, -1),
        ["nonPositiveInteger"] = (decimal.MinValue, 0),
    };

    public bool IsExact => Type <= NumericType.Decimal;

    public static Numeric Integer(decimal value) => Of(NumericType.Integer, value);

    public static bool IsNumericType(string name) => IntegerRanges.ContainsKey(name) || name is "decimal" or "float" or "double";

    /// <summary>The value of a lexical form of the XSD type with this local name, or null if the form is not valid.</summary>
    public static Numeric? Parse(string form, string type)
    {
        if (type is "float" or "double")
        {
            return FloatingForm().IsMatch(form)
                ? Of(type == "float" ? NumericType.Float : NumericType.Double, double.Parse(form.Replace("INF", "Infinity"), Invariant))
                : null;
        }

        if (!DecimalForm().IsMatch(form))
            return null;
        decimal value = decimal.Parse(form, Invariant);
        return type == "decimal" ? Of(NumericType.Decimal, value)
            : !form.Contains('.') && value >= IntegerRanges[type].Min && value <= IntegerRanges[type].Max ? Integer(value)
            : null;
    }

    public Numeric Add(Numeric other) => Combine(other, (a, b) => a + b, (a, b) => a + b);

    public Numeric Subtract(Numeric other) => Combine(other, (a, b) => a - b, (a, b) => a - b);

    public Numeric Multiply(Numeric other) => Combine(other, (a, b) => a * b, (a, b) => a * b);

    public Numeric? Divide(Numeric other) => IsExact && other.IsExact && other.Exact == 0
        ? null
        : (IsExact ? Of(NumericType.Decimal, Exact) : this).Combine(other, (a, b) => a / b, (a, b) => a / b);

    public Numeric Map(Func<decimal, decimal> exact, Func<double, double> approximate) =>
        IsExact ? Of(Type, exact(Exact)) : Of(Type, approximate(Approximate));

    /// <summary>The order of two numbers, or null if one is NaN.</summary>
    public int? Compare(Numeric other) =>
        IsExact && other.IsExact ? Exact.CompareTo(other.Exact)
        : double.IsNaN(Approximate) || double.IsNaN(other.Approximate) ? null
        : Of(Promoted(other), Approximate).Approximate.CompareTo(Of(Promoted(other), other.Approximate).Approximate);

    /// <summary>The literal in canonical form.</summary>
    public Literal ToLiteral() => Type switch
    {
        NumericType.Integer => new(Exact.ToString("0", Invariant), Xsd.Integer),
        NumericType.Decimal => new(Exact.ToString("0.0" + new string('#', 27), Invariant), Xsd.Decimal),
        NumericType.Float => new(Scientific(((float)Approximate).ToString(Invariant)), Xsd.Float),
        _ => new(Scientific(Approximate.ToString(Invariant)), Xsd.Double),
    };

    private static Numeric Of(NumericType type, decimal value) => new(type, value, double.Parse(value.ToString(Invariant), Invariant));

    private static Numeric Of(NumericType type, double value) => new(type, 0, type == NumericType.Float ? (float)value : value);

    /// <summary>Respells the shortest digits that identify a floating-point number with one digit before the point.</summary>
    private static string Scientific(string shortest)
    {
        if (shortest is "NaN" or "Infinity" or "-Infinity")
            return shortest.Replace("Infinity", "INF");
        string sign = shortest.StartsWith('-') ? "-" : "";
        string[] parts = shortest.TrimStart('-').Split('E');
        string digits = parts[0].Replace(".", "");
        string significant = digits.Trim('0');
        if (significant.Length == 0)
            return sign + "0.0E0";
        int leadingZeros = digits.Length - digits.TrimStart('0').Length;
        int exponent = (parts.Length > 1 ? int.Parse(parts[1], Invariant) : 0) + parts[0].Split('.')[0].Length - 1 - leadingZeros;
        return string.Create(Invariant, $"{sign}{significant[0]}.{significant[1..].PadRight(1, '0')}E{exponent}");
    }

    private NumericType Promoted(Numeric other) => Type > other.Type ? Type : other.Type;

    private Numeric Combine(Numeric other, Func<decimal, decimal, decimal> exact, Func<double, double, double> approximate)
    {
        NumericType type = Promoted(other);
        if (type > NumericType.Decimal)
            return Of(type, approximate(Of(type, Approximate).Approximate, Of(type, other.Approximate).Approximate));

        // System.Decimal has 28 digits, and rounds silently beyond them.
        return Math.Abs(approximate(Approximate, other.Approximate)) < 1e22
            ? Of(type, exact(Exact, other.Exact))
            : throw new NoVerdictException("a number is too long");
    }

    [GeneratedRegex(@"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)\z")]
    private static partial Regex DecimalForm();

    [GeneratedRegex(@"^([+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|INF)|NaN)\z")]
    private static partial Regex FloatingForm();
}
