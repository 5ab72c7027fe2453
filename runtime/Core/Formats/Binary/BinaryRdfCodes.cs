namespace QueryCompiler.Formats;

/// <summary>The bytes that lead the records and values of RDF4J's binary RDF.</summary>
internal static class BinaryRdfCodes
{
    public const byte NamespaceRecord = 0;
    public const byte StatementRecord = 1;
    public const byte CommentRecord = 2;
    public const byte DeclarationRecord = 3;
    public const byte EndRecord = 127;

    public const byte NullValue = 0;
    public const byte IriValue = 1;
    public const byte BlankNodeValue = 2;
    public const byte PlainLiteralValue = 3;
    public const byte TaggedLiteralValue = 4;
    public const byte TypedLiteralValue = 5;
    public const byte ReferenceValue = 6;
    public const byte TripleValue = 7;

    public static ReadOnlySpan<byte> Magic => "BRDF"u8;
}
