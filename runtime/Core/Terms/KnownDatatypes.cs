using System.Text;

namespace QueryCompiler.Terms;

/// <summary>Maps between the datatypes that have a <see cref="TermKind"/> and their IRIs.</summary>
internal static class KnownDatatypes
{
    // In the order of TermKind, from String on.
    private static readonly string[] LocalNames =
    [
        "string", "boolean", "integer", "decimal", "float", "double", "long", "int", "short", "byte", "nonNegativeInteger",
        "positiveInteger", "nonPositiveInteger", "negativeInteger", "unsignedLong", "unsignedInt", "unsignedShort", "unsignedByte",
        "dateTime", "dateTimeStamp", "date", "time", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay", "duration",
        "dayTimeDuration", "yearMonthDuration", "anyURI",
    ];

    private static readonly Iri[] Iris = Array.ConvertAll(LocalNames, name => new Iri(Xsd.Namespace + name));
    private static readonly byte[][] Utf8Iris = Array.ConvertAll(Iris, iri => Encoding.UTF8.GetBytes(iri.Value));

    private static ReadOnlySpan<byte> Namespace => "http://www.w3.org/2001/XMLSchema#"u8;

    public static Iri IriOf(TermKind kind) => Iris[kind - TermKind.String];

    public static ReadOnlySpan<byte> Utf8IriOf(TermKind kind) => Utf8Iris[kind - TermKind.String];

    /// <summary>The kind of a literal with this datatype.</summary>
    public static TermKind KindOf(ReadOnlySpan<byte> datatype)
    {
        if (!datatype.StartsWith(Namespace))
            return TermKind.OtherLiteral;
        for (int i = 0; i < Utf8Iris.Length; i++)
        {
            if (Utf8Iris[i].Length == datatype.Length && Utf8Iris[i][^1] == datatype[^1] && datatype.SequenceEqual(Utf8Iris[i]))
                return TermKind.String + (byte)i;
        }

        return TermKind.OtherLiteral;
    }

    /// <inheritdoc cref="KindOf(ReadOnlySpan{byte})"/>
    public static TermKind KindOf(Iri datatype)
    {
        if (!datatype.Value.StartsWith(Xsd.Namespace, StringComparison.Ordinal))
            return TermKind.OtherLiteral;
        for (int i = 0; i < Iris.Length; i++)
        {
            if (Iris[i].Value == datatype.Value)
                return TermKind.String + (byte)i;
        }

        return TermKind.OtherLiteral;
    }
}
