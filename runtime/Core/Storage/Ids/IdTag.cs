namespace QueryCompiler.Storage;

/// <summary>The top four bits of a term id. The numbers are part of the store's format.</summary>
internal enum IdTag
{
    /// <summary>Only the id 0, which is no term.</summary>
    Unbound,

    /// <summary>
    /// An IRI, blank node or triple term, by its number. They share one numbering so that columns of subjects stay dense.
    /// </summary>
    Node,

    /// <summary>A literal that is not inline, by its number.</summary>
    Literal,

    /// <summary><c>false</c> is 0 and <c>true</c> is 1.</summary>
    Boolean,

    /// <summary>An <c>xsd:integer</c>, plus 2^59.</summary>
    Integer,

    /// <summary>
    /// An <c>xsd:decimal</c>: its millionths plus 2^56, then three bits for the number of fraction digits written, 0 to 6.
    /// </summary>
    Decimal,

    /// <summary>A subtype of integer: four bits for its kind, counted from <c>xsd:long</c>, then the value plus 2^55.</summary>
    DerivedInteger,

    /// <summary>An <c>xsd:date</c> without a time zone in the years 1 to 9999, as days since 0001-01-01.</summary>
    Date,

    /// <summary>
    /// An <c>xsd:dateTime</c> in the years 2 to 9998: milliseconds since 0001-01-01 in UTC (as written if it has no zone), two bits for
    /// the number of fraction digits written, and seven for the zone: 0 for none, 1 for <c>Z</c>, else 64 plus its quarter hours.
    /// </summary>
    DateTime,
}
