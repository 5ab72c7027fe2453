namespace QueryCompiler.Datatypes;

/// <summary>The numeric types, in the order in which XPath promotes them.</summary>
internal enum NumberKind
{
    Integer,
    Decimal,
    Float,
    Double,

    /// <summary>Not a number. It comes last, so that promoting anything with it gives no number.</summary>
    None,
}
