using System.Text;
using QueryCompiler.Terms;
using static QueryCompiler.Formats.BinaryRdfCodes;

namespace QueryCompiler.Formats;

/// <summary>Parses the records of RDF4J's binary RDF.</summary>
internal sealed class BinaryRdfParser(RdfDocument document) : IQuadParser
{
    // Triples made of references to triples double with each level. Real files write the parts in full, and so stay far below this.
    private const int FreeExpansion = 16 << 20;
    private const int ExpansionPerByte = 64;

    private readonly BinaryRdfInput input = new(document.Content);
    private readonly ByteBuffer buffer = new();
    private readonly Dictionary<int, Declared> declared = [];
    private long expansion;

    public bool ReadMore(IQuadSink sink)
    {
        buffer.Clear();
        switch (input.ReadByte())
        {
            case StatementRecord:
                ReadTriple(0, out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
                Utf8Term graph = ReadValue(0);
                if (graph.IsLiteral || graph.Kind == TermKind.Triple)
                    throw input.Corrupt("a graph name is neither an IRI nor a blank node");
                sink.Add(subject, predicate, @object, graph);
                return true;
            case DeclarationRecord:
                int id = input.ReadNumber();
                Utf8Term value = ReadValue(0, isCopied: true);
                declared[id] = new Declared(value.Kind, value.Text.ToArray(), value.Suffix.ToArray(), TripleTerms.Depth(value));
                return true;
            case NamespaceRecord:
                ReadOnlySpan<byte> prefix = input.ReadString(buffer);
                ReadOnlySpan<byte> iri = input.ReadString(buffer);
                if (TurtleCharacters.IsPrefix(prefix))
                    document.Options.OnPrefix?.Invoke(Encoding.UTF8.GetString(prefix), Encoding.UTF8.GetString(iri));
                return true;
            case CommentRecord:
                input.ReadString(buffer);
                return true;
            case EndRecord:
                // Reading on lets a decompressor reach its checksum.
                document.Content.CopyTo(Stream.Null);
                return false;
            case byte other:
                throw input.Corrupt($"there is no record of type {other}");
        }
    }

    public void Dispose()
    {
    }

    private void ReadTriple(int depth, out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object)
    {
        subject = ReadValue(depth, isCopied: depth > 0);
        predicate = ReadValue(depth, isCopied: depth > 0);
        @object = ReadValue(depth, isCopied: depth > 0);
        if (subject.IsNone || subject.IsLiteral || predicate.Kind != TermKind.Iri || @object.IsNone)
            throw input.Corrupt("a triple has a missing part, a literal for its subject, or a predicate that is no IRI");
    }

    private Utf8Term ReadValue(int depth, bool isCopied = false) => input.ReadByte() switch
    {
        NullValue => default,
        IriValue => new(TermKind.Iri, input.ReadString(buffer)),
        BlankNodeValue => input.ReadString(buffer) is { IsEmpty: false } label
            ? document.BlankNodes.Labelled(label, buffer)
            : throw input.Corrupt("a blank node has no label"),
        PlainLiteralValue => new(TermKind.String, input.ReadString(buffer)),
        TaggedLiteralValue => new(TermKind.LangString, input.ReadString(buffer), ReadLanguage()),
        TypedLiteralValue => Utf8Term.Typed(input.ReadString(buffer), input.ReadString(buffer)),
        ReferenceValue => ReadReference(depth, isCopied),
        TripleValue => ReadTripleTerm(depth + 1),
        byte other => throw input.Corrupt($"there is no value of type {other}"),
    };

    private ReadOnlySpan<byte> ReadLanguage()
    {
        ReadOnlySpan<byte> suffix = input.ReadString(buffer);
        return Literal.IsLanguageTag(Encoding.UTF8.GetString(Utf8Term.SplitLanguage(suffix, out _)))
            ? suffix
            : throw input.Corrupt("a language tag is not well formed");
    }

    private Utf8Term ReadReference(int depth, bool isCopied)
    {
        int id = input.ReadNumber();
        if (!declared.TryGetValue(id, out Declared value))
            throw input.Corrupt($"the value {id} is used but not declared");
        CheckDepth(depth + value.Depth);
        if (isCopied && (expansion += value.Text.Length + value.Suffix.Length) > FreeExpansion + (ExpansionPerByte * input.Offset))
            throw input.Corrupt($"references expand to more than the limit of {ExpansionPerByte} times its size");
        return new(value.Kind, value.Text, value.Suffix);
    }

    private Utf8Term ReadTripleTerm(int depth)
    {
        if (document.Options.RdfVersion == RdfVersion.Rdf11)
            throw new SyntaxException(TextErrors.NoTriplesInRdf11, null, 0, 0);
        CheckDepth(depth);
        int start = buffer.Length;
        ReadTriple(depth, out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
        return TripleTerms.Fits(subject, predicate, @object, buffer)
            ? Utf8Term.Collapse(subject, predicate, @object, buffer, start)
            : throw new SyntaxException(FormatLimits.TokenTooLong, null, 0, 0);
    }

    private static void CheckDepth(int depth)
    {
        if (depth > TripleTerm.MaxDepth)
            throw new SyntaxException(FormatLimits.TriplesNestedTooDeep, null, 0, 0);
    }

    private readonly record struct Declared(TermKind Kind, byte[] Text, byte[] Suffix, int Depth);
}
