namespace QueryCompiler.Generator.Tests;

/// <summary>Small stores for the methods under test.</summary>
internal static class Stores
{
    public const string Namespace = "http://example.org/";

    public static Iri Name(string local) => new(Namespace + local);

    public static QuadStore People() => Of("""
        :alice :name "Alice" ; :age 42 ; :born "1984-02-29"^^xsd:date ; :knows :bob, :carol ; :email "alice@example.org" ; :role "Admin" .
        :bob :name "Bob" ; :age 27 ; :knows :carol ; :role "Guest" .
        :carol :name "Carol" ; :age 30 .
        :notes { :alice :likes :tea }
        """);

    public static QuadStore Of(string trig) =>
        Of(RdfReader.Parse($"PREFIX : <{Namespace}> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> {trig}", RdfFormat.TriG));

    public static QuadStore Of(IEnumerable<Quad> quads)
    {
        var store = new QuadStore();
        store.AddRange(quads);
        return store;
    }
}
