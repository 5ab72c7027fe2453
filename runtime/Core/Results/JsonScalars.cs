using System.Globalization;
using QueryCompiler.CompilerServices;
using QueryCompiler.Datatypes;
using QueryCompiler.Terms;

namespace QueryCompiler.Results;

/// <summary>Spells the numbers and booleans of XML Schema as JSON does.</summary>
internal static class JsonScalars
{
    // The longest shortest form of a double is -1.7976931348623157E+308.
    private const int MaxDoubleLength = 24;

    /// <summary>The JSON number or boolean of a term, or nothing if it has none: it is of another type, ill-formed or not finite.</summary>
    public static ReadOnlySpan<byte> TokenOf(Utf8Term term, ByteBuffer buffer) => term.Kind switch
    {
        TermKind.Boolean when term.Text.SequenceEqual("true"u8) || term.Text.SequenceEqual("1"u8) => "true"u8,
        TermKind.Boolean when term.Text.SequenceEqual("false"u8) || term.Text.SequenceEqual("0"u8) => "false"u8,
        TermKind.Decimal => Exact(term.Text, buffer),
        TermKind.Float or TermKind.Double => Approximate(term, buffer),
        TermKind.Integer when !term.Text.Contains((byte)'.') => Exact(term.Text, buffer),
        >= TermKind.Long and <= TermKind.UnsignedByte when !NumberSyntax.Parse(term.Text, term.Kind).IsError => Exact(term.Text, buffer),
        _ => default,
    };

    /// <summary>Drops what JSON forbids: a plus sign, leading zeros and a point at the end. The scale stays.</summary>
    private static ReadOnlySpan<byte> Exact(ReadOnlySpan<byte> text, ByteBuffer buffer)
    {
        ReadOnlySpan<byte> digits = text is [(byte)'+' or (byte)'-', ..] ? text[1..] : text;
        int point = digits.IndexOf((byte)'.');
        ReadOnlySpan<byte> whole = point < 0 ? digits : digits[..point];
        ReadOnlySpan<byte> fraction = point < 0 ? default : digits[(point + 1)..];
        if (whole.Length + fraction.Length == 0 || !IsDigits(whole) || !IsDigits(fraction))
            return default;

        int start = buffer.Length;
        whole = whole.TrimStart((byte)'0');
        if (text[0] == '-' && (!whole.IsEmpty || fraction.ContainsAnyExcept((byte)'0')))
            buffer.Append((byte)'-');
        buffer.Append(whole.IsEmpty ? "0"u8 : whole);
        if (!fraction.IsEmpty)
            buffer.Append(digits[point..]);
        return buffer.From(start);
    }

    private static ReadOnlySpan<byte> Approximate(Utf8Term term, ByteBuffer buffer)
    {
        Number number = NumberSyntax.Parse(term.Text, term.Kind);
        double value = number.IsError ? double.NaN : number.ToDouble();
        if (!double.IsFinite(value))
            return default;

        Span<byte> text = stackalloc byte[MaxDoubleLength];
        (value == 0 ? 0 : value).TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        int start = buffer.Length;
        if (!buffer.Append(text[..length]).ContainsAny(".E"u8))
            buffer.Append(".0"u8);
        return buffer.From(start);
    }

    private static bool IsDigits(ReadOnlySpan<byte> text) => !text.ContainsAnyExceptInRange((byte)'0', (byte)'9');
}
