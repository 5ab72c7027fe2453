using System.Text;

namespace QueryCompiler.Tests.Storage;

/// <summary>Short ways to write terms and data.</summary>
internal static class Examples
{
    private const string Prefixes = "PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ";

    public static Iri Ex(string name) => new("http://example.org/" + name);

    public static Literal Typed(string text, string datatype) => new(text, new Iri("http://www.w3.org/2001/XMLSchema#" + datatype));

    public static Quad[] TriG(string text) =>
        [.. RdfReader.Parse(Prefixes + text + (text.EndsWith('}') ? "" : " ."), RdfFormat.TriG, new() { KeepBlankNodeLabels = true })];

    public static QuadStore StoreOf(string trig)
    {
        var store = new QuadStore();
        store.AddRange(TriG(trig));
        return store;
    }

    public static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>Quads that no other batch has, with a new literal each.</summary>
    public static Quad[] Batch(int number, int size) =>
        [.. Enumerable.Range(0, size)
            .Select(i => new Quad(Ex($"s{number}"), Ex($"p{i % 3}"), new Literal($"{number}/{i}"), i % 2 == 0 ? null : Ex("g")))];

    /// <summary>Asserts that a sequence has exactly these items, each once. It stays quick for long ones.</summary>
    public static void ShouldBeSet<T>(this IEnumerable<T> actual, IEnumerable<T> expected)
    {
        List<T> found = [.. actual];
        HashSet<T> wanted = [.. expected];
        if (found.Count != wanted.Count || !wanted.SetEquals(found))
        {
            Assert.Fail($"Found {found.Count} of {wanted.Count}. Missing: {string.Join(", ", wanted.Except(found).Take(5))}. "
                + $"Unexpected: {string.Join(", ", found.Except(wanted).Take(5))}.");
        }
    }
}
