namespace QueryCompiler.DotNetRdf.Tests;

/// <summary>Data with what System.Uri and dotNetRDF are apt to change.</summary>
internal static class Sample
{
    public static Quad[] Quads { get; } = Parse("""
        PREFIX : <http://example.org/>
        <HTTP://Example.ORG:80/a/../%7eb> a :Kind, "a literal" ; :p <http://example.org>, <urn:x:é%20#ü>, <mailto:a@example.org> .
        :a :p "e\u0301", "007"^^<http://www.w3.org/2001/XMLSchema#integer>, "x"^^<HTTP://example.org/T>, "chat"@fr-CA, 1.50, _:n .
        :a <http://example.org/é%20p> "2020-01-01T00:00:00Z", "\u0000\n😀" ; :knows :b .
        :b :knows :c ; :age 31 .
        << _:n :p << :a :p 1 >> >> :says << :a :p "x"@en >> .
        :g { _:n :p :a . :a :knows :c . :b :age 31 }
        _:h { :a :p _:h . :c :knows :a }
        """);

    public static Quad[] Parse(string trig) => [.. RdfReader.Parse(trig, RdfFormat.TriG)];
}
