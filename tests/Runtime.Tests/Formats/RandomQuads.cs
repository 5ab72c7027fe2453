namespace QueryCompiler.Tests.Formats;

/// <summary>Makes quads whose terms hold whatever could break out of a syntax, as far as the format can carry it.</summary>
internal sealed class RandomQuads(Random random, RdfFormat format, RdfVersion version)
{
    private static readonly string[] Pieces =
    [
        "a", "b", "1", "0", ".", "-", "_", ":", "/", "#", "%", "%41", "é", "·", "😀", "\"", "'", "\"\"\"", "\\", "\\u0041", "{", "|", "^",
        "&", "&amp;", ";", "e", "+", "true", "\u007F", "\u0085", "\uFEFF",
    ];

    private static readonly string[] NotInTurtleIris = [" ", "<", ">", "\n", "\r", "\r\n", "\t", "]]>", " >> "];
    private static readonly string[] NotInXml = ["\0", "\b", "\u001F", "\uFFFF"];
    private static readonly Iri[] Datatypes = [Xsd.Integer, Xsd.Decimal, Xsd.Double, Xsd.Boolean, Xsd.Date];

    public static Dictionary<string, string> Prefixes { get; } =
        new() { [""] = "http://e/", ["a"] = "http://e/a", ["xsd"] = Xsd.Namespace };

    private bool IsXml => format == RdfFormat.RdfXml;

    public List<Quad> Next(int count)
    {
        Term[] subjects = [Subject(0), Subject(0), Subject(0)];
        Term[] graphs = format.HasGraphs ? [null, Node(), Node()] : [null];
        Iri[] predicates = [Rdf.Type, Predicate(), Predicate()];
        return [.. Enumerable.Range(0, count).Select(_ => new Quad(Pick(subjects), Pick(predicates), Object(0), Pick(graphs)))];
    }

    private Term Node() => random.Next(2) == 0 ? NextIri() : new BlankNode(Pick(Pieces) + Text(1));

    private Term Subject(int depth) => version != RdfVersion.Rdf11 && depth < 3 && random.Next(4) == 0
        ? new TripleTerm(Subject(depth + 1), Predicate(), Object(depth + 1))
        : Node();

    private Iri Predicate() => new(NextIri().Value + (IsXml ? "p" : ""));

    private Term Object(int depth) => random.Next(7) switch
    {
        0 => new Literal(Text(6)),
        1 => new Literal(Text(3), Pick(["en", "pt-BR", "x-1"]), version == RdfVersion.Rdf11 ? default : (BaseDirection)random.Next(3)),
        2 => new Literal(Text(2), random.Next(2) == 0 ? NextIri() : Pick(Datatypes)),
        3 => new Literal(string.Concat(random.GetItems(["1", "0", ".", "e", "-", "true"], random.Next(5))), Pick(Datatypes)),
        _ => Subject(depth),
    };

    private Iri NextIri() => new("http://e/" + (format is QueryCompiler.Formats.TurtleFormat ? Join(Pieces, 3) : Text(3)));

    private string Text(int maxPieces) => Join([.. Pieces, .. NotInTurtleIris, .. IsXml ? [] : NotInXml], maxPieces);

    private string Join(string[] pieces, int maxCount) => string.Concat(random.GetItems(pieces, random.Next(maxCount + 1)));

    private T Pick<T>(T[] items) => items[random.Next(items.Length)];
}
