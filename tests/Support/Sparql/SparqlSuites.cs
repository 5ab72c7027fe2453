using Xunit;
using Xunit.Sdk;

namespace QueryCompiler.Testing;

/// <summary>The W3C evaluation cases, as theory data of a manifest's path and an entry's id. Every way to run a query uses them.</summary>
public static class SparqlSuites
{
    private const string Sparql12 = "rdf-tests/sparql/sparql12/manifest.ttl";
    private const string Star = "rdf-star/sparql/eval/manifest.ttl";

    private static readonly string[] Manifests =
        ["rdf-tests/sparql/sparql10/manifest.ttl", "rdf-tests/sparql/sparql11/manifest.ttl", Star, Sparql12];

    /// <summary>The cases that contradict a specification or another case.</summary>
    private static readonly Dictionary<string, string> Excuses = new()
    {
        ["sparql/sparql11/cast#cast-decimal"] = "It expects the stored term 0E1 as 0.0, a different term; the other cast cases expect 0E1.",
        ["sparql/sparql11/csv-tsv-res#tsv03"] = "It expects the stored term 1.0E6 as 1.0e6, a different term; csv03 expects 1.0E6.",
    };

    public static IEnumerable<object[]> Queries => OfType("QueryEvaluationTest", "CSVResultFormatTest");

    public static IEnumerable<object[]> Updates => OfType("UpdateEvaluationTest");

    /// <summary>The dialect of a suite. The SPARQL 1.0 and 1.1 suites run in the default one, where they must mean the same.</summary>
    public static RdfVersion VersionOf(string manifest) => manifest == Sparql12 ? RdfVersion.Rdf12 : RdfVersion.Star;

    public static bool IsExcused(string id) => Excuses.ContainsKey(id);

    /// <summary>Runs the check of a case, which must fail exactly if the case is excused.</summary>
    public static void Judge(string id, Action check)
    {
        try
        {
            check();
        }
        catch (XunitException) when (IsExcused(id))
        {
            return;
        }

        if (Excuses.TryGetValue(id, out string excuse))
            Assert.Fail($"{id} passes, so its excuse must go: {excuse}");
    }

    private static IEnumerable<object[]> OfType(params string[] types) =>
        Manifests.SelectMany(manifest => Manifest.Cases(manifest, entry => entry.Types.Any(types.Contains)));
}
