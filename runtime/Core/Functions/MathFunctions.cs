using System.ComponentModel;

namespace QueryCompiler.CompilerServices;

/// <summary>The <c>math:</c> functions of XPath Functions and Operators section 4.8. Each takes any numbers and gives a double.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MathFunctions
{
    /// <summary><c>math:pi</c>.</summary>
    public static Number Pi() => Number.Double(Math.PI);

    /// <summary><c>math:exp</c>.</summary>
    public static Number Exp(Number x) => Result(x, Math.Exp(x.ToDouble()));

    /// <summary><c>math:exp10</c>.</summary>
    public static Number Exp10(Number x) => Result(x, Math.Pow(10, x.ToDouble()));

    /// <summary><c>math:log</c>.</summary>
    public static Number Log(Number x) => Result(x, Math.Log(x.ToDouble()));

    /// <summary><c>math:log10</c>.</summary>
    public static Number Log10(Number x) => Result(x, Math.Log10(x.ToDouble()));

    /// <summary><c>math:pow</c>.</summary>
    public static Number Pow(Number x, Number y) => y.IsNumeric ? Result(x, Math.Pow(x.ToDouble(), y.ToDouble())) : Number.Error;

    /// <summary><c>math:sqrt</c>.</summary>
    public static Number Sqrt(Number x) => Result(x, Math.Sqrt(x.ToDouble()));

    /// <summary><c>math:sin</c>.</summary>
    public static Number Sin(Number x) => Result(x, Math.Sin(x.ToDouble()));

    /// <summary><c>math:cos</c>.</summary>
    public static Number Cos(Number x) => Result(x, Math.Cos(x.ToDouble()));

    /// <summary><c>math:tan</c>.</summary>
    public static Number Tan(Number x) => Result(x, Math.Tan(x.ToDouble()));

    /// <summary><c>math:asin</c>.</summary>
    public static Number Asin(Number x) => Result(x, Math.Asin(x.ToDouble()));

    /// <summary><c>math:acos</c>.</summary>
    public static Number Acos(Number x) => Result(x, Math.Acos(x.ToDouble()));

    /// <summary><c>math:atan</c>.</summary>
    public static Number Atan(Number x) => Result(x, Math.Atan(x.ToDouble()));

    /// <summary><c>math:atan2</c>.</summary>
    public static Number Atan2(Number y, Number x) => x.IsNumeric ? Result(y, Math.Atan2(y.ToDouble(), x.ToDouble())) : Number.Error;

    private static Number Result(Number argument, double value) => argument.IsNumeric ? Number.Double(value) : Number.Error;
}
