namespace QueryCompiler.Formats.Results;

/// <summary>
/// The byte that leads each record of RDF4J's binary results. The file starts with <c>BRTR</c>, the version, the number of columns and
/// their names; then come the cells, row by row. An int is four big-endian bytes, and a string is an int and that many bytes of UTF-8.
/// </summary>
internal enum BinaryTableRecord : byte
{
    Unbound = 0,

    /// <summary>The same cell as in the row before.</summary>
    Repeat = 1,

    /// <summary>An int and a string. It is not a cell.</summary>
    Namespace = 2,

    /// <summary>The int of a namespace, and the rest of the IRI.</summary>
    SplitIri = 3,
    Iri = 4,
    BlankNode = 5,
    PlainLiteral = 6,
    TaggedLiteral = 7,

    /// <summary>A string, then the record of an IRI.</summary>
    TypedLiteral = 8,

    /// <summary>A whole row without bindings. <see cref="Repeat"/> looks past it.</summary>
    EmptyRow = 9,

    /// <summary>The records of three terms.</summary>
    Triple = 10,

    /// <summary>A byte for the kind of failure, and a message.</summary>
    Error = 126,
    End = 127,
}
