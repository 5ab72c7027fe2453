namespace QueryCompiler.Engine.Tests.Library;

/// <summary>Small stores, and an engine that these tests share so that each shape is compiled once.</summary>
internal static class Sample
{
    public const string Prefix = "PREFIX : <http://example.org/> ";

    public static SparqlEngine Engine { get; } = new();

    public static Iri Iri(string name) => new("http://example.org/" + name);

    public static CompiledQuery Compile(string text) => Engine.Compile(Prefix + text);

    public static QuadStore Store(string trig)
    {
        var store = new QuadStore();
        store.AddRange(RdfReader.Parse(Prefix + trig, RdfFormat.TriG));
        return store;
    }

    public static QuadStore People() => Store(":ann :name 'Ann' ; :age 41 ; :knows :bo . :bo :name 'Bo' ; :age 29 . :cy :name 'Cy' .");

    /// <summary>Nodes 0 to count - 1, each with its number as <c>:n</c> and a link <c>:next</c> to the following one.</summary>
    public static QuadStore Chain(int count)
    {
        var store = new QuadStore();
        store.AddRange(
            Enumerable.Range(0, count).SelectMany(
                i => new Quad[] { new(Iri($"n{i}"), Iri("n"), i), new(Iri($"n{i}"), Iri("next"), Iri($"n{i + 1}")) }));
        return store;
    }
}
