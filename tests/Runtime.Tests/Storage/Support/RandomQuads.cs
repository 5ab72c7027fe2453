using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

/// <summary>Quads over so few terms that they often meet again. One predicate and one graph are much larger than the others.</summary>
internal sealed class RandomQuads(Random random, int nodes = 40)
{
    public Iri Graph() => Ex($"g{(random.Next(2) == 0 ? 0 : random.Next(8))}");

    public Iri Predicate() => Ex($"p{(random.Next(2) == 0 ? 0 : random.Next(20))}");

    public Term Subject() => random.Next(20) switch
    {
        0 => new BlankNode($"b{random.Next(4)}"),
        1 => new TripleTerm(Subject(), Ex("says"), Object()),
        _ => Ex($"n{random.Next(nodes)}"),
    };

    public Term Object() => random.Next(8) switch
    {
        0 => Typed($"{random.Next(-5, 5)}", "integer"),
        1 => new Literal($"text {random.Next(nodes)}"),
        2 => new Literal("word", random.Next(2) == 0 ? "en" : "de"),
        _ => Subject(),
    };

    public Quad Next() => new(Subject(), Predicate(), Object(), random.Next(3) == 0 ? null : Graph());

    public Quad[] Next(int count) => [.. Enumerable.Range(0, count).Select(_ => Next())];
}
