using System.Text;

namespace QueryCompiler.Tests.Formats;

public sealed class W3CSuiteTests
{
    private static readonly string[] StarManifests = ["nt/syntax", "turtle/syntax", "turtle/eval", "trig/syntax", "trig/eval"];

    public static IEnumerable<object[]> Rdf11Cases => Manifest.Cases("rdf-tests/rdf/rdf11/manifest.ttl");

    /// <summary>These include the cases of RDF 1.1.</summary>
    public static IEnumerable<object[]> Rdf12Cases => Manifest.Cases("rdf-tests/rdf/rdf12/manifest.ttl");

    public static IEnumerable<object[]> StarCases => StarManifests.SelectMany(suite => Manifest.Cases($"rdf-star/{suite}/manifest.ttl"));

    [Theory]
    [MemberData(nameof(Rdf11Cases))]
    public void Rdf_11_passes_in_its_own_dialect_and_in_the_default_one(string manifest, string id)
    {
        Check(Manifest.Load(manifest)[id], RdfVersion.Rdf11);
        Check(Manifest.Load(manifest)[id], RdfVersion.Star);
    }

    [Theory]
    [MemberData(nameof(Rdf12Cases))]
    public void Rdf_12_passes(string manifest, string id) => Check(Manifest.Load(manifest)[id], RdfVersion.Rdf12);

    [Theory]
    [MemberData(nameof(StarCases))]
    public void Rdf_star_passes(string manifest, string id) => Check(Manifest.Load(manifest)[id], RdfVersion.Star);

    private static void Check(ManifestEntry entry, RdfVersion version)
    {
        // Tiny blocks put a boundary between nearly all tokens.
        foreach (int blockSize in new[] { 4096, 3 })
        {
            var options = new RdfReaderOptions
            {
                BaseIri = ((Iri)entry.Action).Value,
                RdfVersion = version,
                KeepBlankNodeLabels = true,
                BlockSize = blockSize,
            };
            IEnumerable<Quad> quads = RdfReader.Read(Manifest.PathOf(entry.Action), options);
            if (entry.Type.Contains("Negative"))
                Should.Throw<SyntaxException>(() => quads.Count()).Line.ShouldBePositive();
            else if (entry.Type.EndsWith("C14N", StringComparison.Ordinal))
                Canonical(quads).ShouldBe(File.ReadAllText(Manifest.PathOf(entry.Result)));
            else if (entry.Type.EndsWith("Eval", StringComparison.Ordinal))
                quads.ShouldBeIsomorphicTo(Manifest.ReadData(entry.Result, version));
            else
                Should.NotThrow(() => quads.Count());
        }
    }

    private static string Canonical(IEnumerable<Quad> quads)
    {
        using var stream = new MemoryStream();
        RdfWriter.Write(quads, stream, RdfFormat.NQuads, new RdfWriterOptions { RdfVersion = RdfVersion.Rdf12 });
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
