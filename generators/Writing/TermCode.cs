using System.Text;
using QueryCompiler.Language;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Emitter;

namespace QueryCompiler.Generators.Writing;

/// <summary>Writes constants as C# that makes the runtime's terms.</summary>
internal static class TermCode
{
    // Up to this many terms are written out to be read. More are packed, since each expression costs the build about 50 microseconds.
    private const int MaxSpeltOut = 24;

    public static string Of(Node? node) => node switch
    {
        null => "null",
        IriNode iri => Iri(iri.Value),
        BlankNodeLabel blank => $"new BlankNode({CSharpText.Literal(blank.Label)})",
        LiteralNode { Language: { } language } tagged =>
            $"new Literal({CSharpText.Literal(tagged.LexicalForm)}, {CSharpText.Literal(language)}"
            + tagged.Direction switch { "ltr" => ", BaseDirection.LeftToRight)", "rtl" => ", BaseDirection.RightToLeft)", _ => ")" },
        LiteralNode { Datatype: Vocabulary.String } text => $"new Literal({CSharpText.Literal(text.LexicalForm)})",
        LiteralNode literal => $"new Literal({CSharpText.Literal(literal.LexicalForm)}, {Datatype(literal.Datatype)})",
        TripleNode triple => $"new TripleTerm({Of(triple.Subject)}, {Of(triple.Predicate)}, {Of(triple.Object)})",
        _ => throw new InvalidOperationException($"{node} is not a constant."),
    };

    public static string Iri(string? iri) => iri is null ? "null" : $"new Iri({CSharpText.Literal(iri)})";

    public static string Iris(IEnumerable<string> iris) => List(iris.Select(Iri));

    public static string Strings(IEnumerable<string> texts) => List(texts.Select(CSharpText.Literal));

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Version(Dialect dialect) =>
        "RdfVersion." + dialect switch { Dialect.Sparql11 => "Rdf11", Dialect.Sparql12 => "Rdf12", _ => "Star" };

    public static bool AreMany(int terms) => terms > MaxSpeltOut;

    /// <summary>An array of terms in the form that the runtime's <c>PackedTerms</c> describes.</summary>
    public static string Packed(IEnumerable<Node?> nodes)
    {
        var packed = new StringBuilder();
        foreach (Node? node in nodes)
            Pack(packed, node);
        return $"PackedTerms.Unpack({CSharpText.Literal(packed.ToString())}u8)";
    }

    private static string Datatype(string iri) => iri switch
    {
        Vocabulary.Integer => "Xsd.Integer",
        Vocabulary.Decimal => "Xsd.Decimal",
        Vocabulary.Double => "Xsd.Double",
        Vocabulary.Boolean => "Xsd.Boolean",
        _ => Iri(iri),
    };

    private static void Pack(StringBuilder packed, Node? node)
    {
        (char Kind, string[] Texts) parts = node switch
        {
            null => ('U', []),
            IriNode iri => ('I', [iri.Value]),
            BlankNodeLabel blank => ('B', [blank.Label]),
            LiteralNode { Language: { } language } tagged =>
                (tagged.Direction switch { "ltr" => 'L', "rtl" => 'R', _ => 'N' }, [tagged.LexicalForm, language]),
            LiteralNode { Datatype: Vocabulary.String } text => ('S', [text.LexicalForm]),
            LiteralNode literal => ('D', [literal.LexicalForm, literal.Datatype]),
            _ => ('T', []),
        };
        packed.Append(parts.Kind);
        foreach (string text in parts.Texts)
            packed.Append(CSharpText.Number(Encoding.UTF8.GetByteCount(text))).Append(':').Append(text);
        if (node is TripleNode triple)
        {
            Pack(packed, triple.Subject);
            Pack(packed, triple.Predicate);
            Pack(packed, triple.Object);
        }
    }
}
