using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;

namespace QueryCompiler.Generator.Tests.Conformance;

/// <summary>The query cases of <c>../shared/cases</c>. Their command lines are translated to attributes and options.</summary>
public class AcceptanceCaseTests
{
    private static readonly Lazy<CompiledCases> Compiled = new(() => new([.. Names().Select(name => new Case(name).Query)], "QueryResult"));

    public static TheoryData<string> Cases => Prerequisites.HasShared ? [.. Names()] : [""];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_plan_gives_the_expected_output(string name)
    {
        var given = new Case(name);
        if (given["expect"] is null)
        {
            string message = Refusal(given);
            given.Words.ShouldAllBe(word => message.Contains(word, StringComparison.OrdinalIgnoreCase));
            return;
        }

        string inputs = string.Concat(Directory.GetFiles(given.Folder)
            .Where(file => Path.GetFileName(file) != given["expect"] && Path.GetFileName(file) != "case.json")
            .Select(File.ReadAllText));
        using QuadStore store = Load(given);
        foreach (var run in Compiled.Value.EachPlan(name))
        {
            string output = Write(run(store, new QueryOptions { UnionDefaultGraph = given.Has("--union-default-graph") }), given);
            new OutputComparison(inputs).Check(given["compare"], output, File.ReadAllText(Path.Combine(given.Folder, given["expect"])));
        }
    }

    private static IEnumerable<string> Names() => Directory
        .GetFiles(Prerequisites.Shared("cases"), "case.json", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Prerequisites.Shared("cases"), Path.GetDirectoryName(file)))
        .Where(name => new Case(name).Has("query"))
        .Order(StringComparer.Ordinal);

    /// <summary>The build's error or, for a case whose fault is in its data, that of loading.</summary>
    private static string Refusal(Case given) =>
        Compiled.Value.DiagnosticsOf(given.Query.Id).FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error
            ? $"line {error.Location.GetLineSpan().StartLinePosition.Line + 1}: {error.GetMessage(CultureInfo.InvariantCulture)}"
            : Should.Throw<SyntaxException>(() => Load(given)).Message;

    private static QuadStore Load(Case given)
    {
        var store = new QuadStore(new QuadStoreOptions { AssertQuoted = given.Has("--assert-quoted") });
        foreach (string file in given.ValuesOf("--data"))
            store.Load(Path.Combine(given.Folder, file), new RdfReaderOptions { RdfVersion = given.Query.Version });
        return store;
    }

    private static string Write(QueryResult result, Case given)
    {
        var output = new MemoryStream();
        string file = "output." + given.ValuesOf("--format").Single();
        bool? encodes = given.Has("--no-triple-encoding") ? false : null;
        var options = new ResultWriterOptions { RdfVersion = given.Query.Version, EncodeTripleIris = encodes };
        if (result is ConstructResult quads)
            ResultWriter.Write(quads, output, RdfFormat.FromExtension(file));
        else
            ResultWriter.Write(result, output, ResultFormat.FromExtension(file), options);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private sealed class Case
    {
        private readonly JsonNode description;
        private readonly string[] arguments;
        private readonly string name;

        public Case(string name)
        {
            (this.name, Folder) = (name, Prerequisites.Shared(Path.Combine("cases", name)));
            description = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "case.json")));
            arguments = [.. description["args"].AsArray().GetValues<string>()];
        }

        public string Folder { get; }

        public IEnumerable<string> Words => description["stderr_has"]?.AsArray().GetValues<string>() ?? [];

        public CaseText Query => new(
            name,
            ValuesOf("--query").Select(file => File.ReadAllText(Path.Combine(Folder, file))).SingleOrDefault() ?? arguments[1],
            ValuesOf("--base").SingleOrDefault(),
            ValuesOf("--rdf-version").SingleOrDefault() switch
            {
                "1.1" => RdfVersion.Rdf11,
                "1.2" => RdfVersion.Rdf12,
                _ => RdfVersion.Star,
            },
            Has("--strict"));

        public string this[string key] => (string)description[key];

        public bool Has(string argument) => arguments.Contains(argument);

        public IEnumerable<string> ValuesOf(string option) => arguments.Skip(1).Where((_, i) => arguments[i] == option);
    }
}
