using System.Text;

namespace QueryCompiler.Tests.Formats.Results;

/// <summary>Makes, writes and reads the tables of these tests.</summary>
internal static class Tables
{
    public static readonly Iri A = new("http://example.org/a");
    public static readonly TripleTerm Quoted = new(A, A, new Literal("1", Xsd.Integer));

    private static readonly string[] Pieces =
        ["a", "7", " ", "\t", "\n", "\r", "\"", "\\", ",", "<", "&", "]]>", "_:", "é", "日", "😀", "\u007f"];

    public static SelectResult Column(params Term[] cells) => new(["v"], cells.Select(cell => new[] { cell }));

    public static byte[] Bytes(QueryResult result, string format, ResultWriterOptions options = null)
    {
        using var stream = new MemoryStream();
        ResultWriter.Write(result, stream, ResultFormat.FromExtension(format), options);
        return stream.ToArray();
    }

    public static string Text(QueryResult result, string format, ResultWriterOptions options = null) =>
        Encoding.UTF8.GetString(Bytes(result, format, options));

    public static QueryResult Read(byte[] bytes, string format, ResultReaderOptions options = null) =>
        ResultReader.Read(new MemoryStream(bytes), ResultFormat.FromExtension(format), options);

    public static List<Term[]> Rows(string text, string format) => Rows(Read(Encoding.UTF8.GetBytes(text), format));

    public static List<Term[]> Rows(QueryResult result) => result switch
    {
        SelectResult rows => [.. rows.Select(row => row.ToArray())],
        JsonQueryResult objects => Rows(objects.Members),
        _ => [],
    };

    public static SelectResult Random(Random random, int width, int height)
    {
        Term[][] rows = [.. Enumerable.Range(0, height).Select(_ => Enumerable.Range(0, width).Select(_ => Cell()).ToArray())];
        return new SelectResult(Enumerable.Range(0, width).Select(column => $"v{column}é"), rows);

        Term Cell() => random.Next(6) == 0 ? null : Any();
        string Text() => string.Concat(random.GetItems(Pieces, random.Next(5)));
        Iri Name() => new($"http://example.org/{random.Next(3)}/é{random.Next(9)}");
        Term Node() => random.Next(5) switch
        {
            0 => new BlankNode($"b{random.Next(9)}"),
            1 => new TripleTerm(Node(), Name(), Any()),
            _ => Name(),
        };
        Term Any() => random.Next(8) switch
        {
            0 => new Literal(Text()),
            1 => new Literal(Text(), "pt-BR", (BaseDirection)random.Next(3)),
            2 => new Literal(Text(), Name()),
            3 => new Literal(
                random.GetItems(["1", "+01", "1.50", "5.", "1e3", "true", "x", ""], 1)[0],
                random.GetItems([Xsd.Integer, Xsd.Decimal, Xsd.Double, Xsd.Boolean], 1)[0]),
            _ => Node(),
        };
    }
}
