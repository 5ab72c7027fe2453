using System.Globalization;
using System.Text;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Datatypes;

/// <summary>Writes .NET values as literals, spelt as a query spells the values that it computes.</summary>
internal static class NativeLiterals
{
    public static Literal Integer(IFormattable value) => new(value.ToString("D", CultureInfo.InvariantCulture), Xsd.Integer);

    /// <summary>A decimal keeps the zeros at its end, as <c>1.50</c> does in a query.</summary>
    public static Literal Of(decimal value) =>
        new(value.ToString(CultureInfo.InvariantCulture) + (value.Scale == 0 ? ".0" : ""), Xsd.Decimal);

    public static Literal Of(Number number) => Typed(NumberSyntax.Write(number, new()), TermKind.Integer + (byte)number.Kind);

    public static Literal Of(in Moment moment) => Typed(moment.Write(new()), moment.Kind);

    public static Literal Of(DateTime time, TermKind kind) =>
        Of((time.Kind == DateTimeKind.Unspecified ? Moment.Of(time, null) : Moment.Of(time.ToUniversalTime(), 0)) with { Kind = kind });

    public static Literal Of(TimeSpan span) => Typed(Duration.Of(span).Write(new()), TermKind.DayTimeDuration);

    /// <summary>The IRI as it was written, unless that was a file's path or had spaces.</summary>
    public static Iri Of(Uri uri)
    {
        string written = uri.OriginalString;
        bool isIri = !uri.IsAbsoluteUri
            || (written.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase) && !written.Contains(' '));
        return new(isIri ? written : uri.AbsoluteUri);
    }

    private static Literal Typed(ReadOnlySpan<byte> lexicalForm, TermKind kind) =>
        new(Encoding.UTF8.GetString(lexicalForm), KnownDatatypes.IriOf(kind));
}
