namespace QueryCompiler.Datatypes;

/// <summary>The groups of terms within which values compare, in the order in which ORDER BY puts them.</summary>
internal enum ValueClass
{
    Unbound,
    BlankNode,
    Iri,
    Number,
    Boolean,

    /// <summary>A date or time. Those of different types are never equal.</summary>
    Moment,
    Duration,

    /// <summary>A string, with or without a language.</summary>
    String,

    /// <summary>A literal that is ill-typed, or whose datatype has no known values.</summary>
    Unknown,
    Triple,
}
