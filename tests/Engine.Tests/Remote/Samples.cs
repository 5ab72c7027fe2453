namespace QueryCompiler.Tests.Remote;

/// <summary>Data and comparisons for the tests of updates and remote services.</summary>
internal static class Samples
{
    public const string Prefix = "PREFIX : <http://example.org/> ";

    public const string People = """
        :ann :name "Ann" ; :age 34 ; :knows :bob , :cy ; :city :oslo .
        :bob :name "Bob" ; :age 27 ; :knows :cy ; :city :rome .
        :cy :name "Cy"@en ; :age 41 ; :city :oslo .
        """;

    public const string Graphs = """
        :a { :ann :grows :kale , :leek . :ann :knows :bob }
        :b { :ann :grows :kale . :bob :grows :leek ; :knows :cy }
        :c { :cy :grows :kale }
        """;

    public static Iri Named(string name) => new("http://example.org/" + name);

    public static List<Quad> Quads(string trig) => [.. RdfReader.Parse(Prefix + trig, RdfFormat.TriG)];

    public static QuadStore Store(string trig)
    {
        var store = new QuadStore();
        store.AddRange(Quads(trig));
        return store;
    }

    public static CompiledQuery Compile(string query) => Engines.Shared.Compile(Prefix + query);

    /// <summary>The rows as sorted text, with the prefix left out.</summary>
    public static string Show(this SelectResult rows) =>
        string.Join("; ", rows.Select(row => string.Join(" ", row.Select(Show))).Order(StringComparer.Ordinal));

    public static void ShouldEqual(this QueryResult actual, QueryResult expected, string query)
    {
        if (expected is AskResult answer)
            ((AskResult)actual).Value.ShouldBe(answer.Value);
        else if (expected is ConstructResult quads)
            ((ConstructResult)actual).ShouldBeIsomorphicTo(quads);
        else if (expected is JsonQueryResult json)
            ((JsonQueryResult)actual).ToJsonArray().ToJsonString().ShouldBe(json.ToJsonArray().ToJsonString());
        else
            TableComparison.For(query).Check((SelectResult)actual, (SelectResult)expected);
    }

    private static string Show(Term term) => term switch
    {
        Iri iri => iri.Value.Replace("http://example.org/", ":", StringComparison.Ordinal),
        Literal literal => literal.LexicalForm,
        BlankNode => "[]",
        _ => term?.ToString() ?? "-",
    };
}
