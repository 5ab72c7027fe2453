using System.Collections.Concurrent;

namespace QueryCompiler.Testing;

/// <summary>
/// A W3C test manifest in <c>../shared/w3c</c>. Files are read under the IRIs where the suites are published, since expected results
/// hold those; <see cref="PathOf"/> and <see cref="IriOf"/> map between the two.
/// </summary>
public sealed class Manifest
{
    public const string Mf = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";

    private const string PublishedRoot = "https://w3c.github.io/";
    private const string MissingSuite = "(needs ../shared)";

    private static readonly ConcurrentDictionary<string, Manifest> Loaded = new();

    private readonly ILookup<Term, Quad> bySubject;
    private readonly Dictionary<string, ManifestEntry> byId = [];

    private Manifest(string path)
    {
        Folder = string.Join('/', IriOf(path).Split('/')[^4..^1]);
        Quads = [.. RdfReader.Read(path, new RdfReaderOptions { BaseIri = IriOf(path) })];
        bySubject = Quads.ToLookup(quad => quad.Subject);
        Entries =
        [
            .. ItemsOf("entries").Select(node => new ManifestEntry(this, node)),
            .. ItemsOf("include").Select(PathOf).Where(File.Exists).SelectMany(include => LoadFile(include).Entries),
        ];
        foreach (ManifestEntry entry in Entries)
            byId.TryAdd(entry.Id, entry);
    }

    /// <summary>The last three folders of the manifest's path, such as <c>sparql/sparql11/bind</c>.</summary>
    public string Folder { get; }

    /// <summary>The manifest's own graph, without those that it includes.</summary>
    public IReadOnlyList<Quad> Quads { get; }

    /// <summary>The entries in order, with those of included manifests. The suites that ../shared leaves out are passed over.</summary>
    public IReadOnlyList<ManifestEntry> Entries { get; }

    /// <summary>The entry with this <see cref="ManifestEntry.Id"/>.</summary>
    public ManifestEntry this[string id] => byId[id];

    /// <summary>Loads a manifest once, such as <c>rdf-tests/rdf/rdf11/manifest.ttl</c>. Skips the test if the suites are absent.</summary>
    public static Manifest Load(string relativePath) => LoadFile(Prerequisites.Shared("w3c/" + relativePath));

    /// <summary>
    /// Theory data: a manifest's path and an entry's id, for <c>Manifest.Load(path)[id]</c>. Without the suites it is a single row,
    /// on which <see cref="Load"/> skips.
    /// </summary>
    public static IEnumerable<object[]> Cases(string relativePath, Func<ManifestEntry, bool> filter = null) => Prerequisites.HasShared
        ? Load(relativePath).byId.Values.Where(filter ?? (_ => true)).Select(entry => new object[] { relativePath, entry.Id })
        : [[relativePath, MissingSuite]];

    /// <summary>The local file that a manifest means by an IRI.</summary>
    public static string PathOf(Term file) =>
        Prerequisites.Shared("w3c/" + Uri.UnescapeDataString(((Iri)file).Value[PublishedRoot.Length..]));

    /// <summary>The base IRI that the suites assume for one of their files.</summary>
    public static string IriOf(string path) => PublishedRoot + Path.GetRelativePath(Prerequisites.Shared("w3c"), path).Replace('\\', '/');

    /// <summary>Reads a data file of the suites under its own IRI.</summary>
    public static List<Quad> ReadData(Term file, RdfVersion version = RdfVersion.Star) =>
        [.. RdfReader.Read(PathOf(file), new RdfReaderOptions { BaseIri = ((Iri)file).Value, RdfVersion = version })];

    public IEnumerable<Term> Objects(Term subject, string predicate) =>
        bySubject[subject].Where(quad => quad.Predicate.Value == predicate).Select(quad => quad.Object);

    /// <summary>The first object, or null.</summary>
    public Term Object(Term subject, string predicate) => Objects(subject, predicate).FirstOrDefault();

    /// <summary>The items of an RDF list; none for null.</summary>
    public IEnumerable<Term> List(Term head)
    {
        for (Term cell = head; cell is not null && cell != Rdf.Nil; cell = Object(cell, Rdf.Rest.Value))
            yield return Object(cell, Rdf.First.Value);
    }

    private static Manifest LoadFile(string path) => Loaded.GetOrAdd(path, key => new Manifest(key));

    private IEnumerable<Term> ItemsOf(string property) =>
        Quads.Where(quad => quad.Predicate.Value == Mf + property).SelectMany(quad => List(quad.Object));
}
