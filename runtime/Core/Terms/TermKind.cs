namespace QueryCompiler.Terms;

/// <summary>
/// What a term in UTF-8 is. The common XML Schema datatypes have a kind each, so that their IRIs are neither stored nor compared.
/// The numbers are part of the store's format: add at the end.
/// </summary>
internal enum TermKind : byte
{
    /// <summary>No term: an unbound variable, or the default graph.</summary>
    None,
    Iri,
    BlankNode,
    Triple,

    /// <summary>A tagged string. Its suffix is the tag, with <c>--ltr</c> or <c>--rtl</c> if it has a direction.</summary>
    LangString,

    /// <summary>A literal of a datatype that has no kind. Its suffix is the datatype's IRI.</summary>
    OtherLiteral,
    String,
    Boolean,
    Integer,
    Decimal,
    Float,
    Double,
    Long,
    Int,
    Short,
    Byte,
    NonNegativeInteger,
    PositiveInteger,
    NonPositiveInteger,
    NegativeInteger,
    UnsignedLong,
    UnsignedInt,
    UnsignedShort,
    UnsignedByte,
    DateTime,
    DateTimeStamp,
    Date,
    Time,
    GYear,
    GYearMonth,
    GMonth,
    GMonthDay,
    GDay,
    Duration,
    DayTimeDuration,
    YearMonthDuration,
    AnyUri,
}
