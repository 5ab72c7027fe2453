using System.Text.RegularExpressions;
using Xunit;

namespace QueryCompiler.Testing;

/// <summary>A W3C query evaluation case: what to run, and the check of its result. How the query runs is the caller's affair.</summary>
public sealed partial class QueryCase
{
    private const string Qt = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";

    private readonly ManifestEntry entry;

    public QueryCase(string manifest, string id)
    {
        entry = Manifest.Load(manifest)[id];
        var file = (Iri)Action("query").Single();
        (Text, BaseIri, Version) = (File.ReadAllText(Manifest.PathOf(file)), file.Value, SparqlSuites.VersionOf(manifest));
    }

    public string Text { get; }

    public string BaseIri { get; }

    public RdfVersion Version { get; }

    /// <summary>The dataset. FROM never fetches, so the files that the query names are there as named graphs.</summary>
    public List<Quad> ReadData()
    {
        IEnumerable<Term> named =
            FromClause().Matches(Text).Select(from => new Iri(new Uri(new Uri(BaseIri), from.Groups[1].Value).AbsoluteUri));
        return
        [
            .. Action("data").SelectMany(file => Manifest.ReadData(file, Version)),
            .. Action("graphData").Union(named)
                .SelectMany(file => Manifest.ReadData(file, Version).Select(quad => quad with { Graph = file })),
        ];
    }

    /// <summary>Asserts that the result is the expected one, or that it is not if the case is excused.</summary>
    public void Check(QueryResult result) => SparqlSuites.Judge(entry.Id, () =>
    {
        string path = Manifest.PathOf(entry.Result);
        if (result is ConstructResult quads)
            quads.ShouldBeIsomorphicTo(Manifest.ReadData(entry.Result, Version));
        else if (ResultFormat.FromExtension(path) is { } format)
            Compare(ThroughFormat(result, format), ResultReader.Read(path));
        else
            Compare(result, RdfResultSet.Read(Manifest.ReadData(entry.Result, Version)));
    });

    /// <summary>The result as it reads back from the format of the expected one, which tests that format's writer too.</summary>
    private QueryResult ThroughFormat(QueryResult result, ResultFormat format)
    {
        var stream = new MemoryStream();
        ResultWriter.Write(result, stream, format, new ResultWriterOptions { RdfVersion = Version, EncodeTripleIris = false });
        return ResultReader.Read(new MemoryStream(stream.ToArray()), format);
    }

    private void Compare(QueryResult actual, QueryResult expected)
    {
        if (expected is AskResult answer)
        {
            Assert.Equal(answer.Value, Assert.IsType<AskResult>(actual).Value);
            return;
        }

        TableComparison comparison = TableComparison.For(Text) with
        {
            IgnoresDuplicates = entry.Manifest.Object(entry.Node, Manifest.Mf + "resultCardinality") is not null,
        };
        comparison.Check(Assert.IsType<SelectResult>(actual), (SelectResult)expected);
    }

    private IEnumerable<Term> Action(string property) => entry.Manifest.Objects(entry.Action, Qt + property);

    [GeneratedRegex(@"\bFROM\s+(?:NAMED\s+)?<([^>]+)>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FromClause();
}
