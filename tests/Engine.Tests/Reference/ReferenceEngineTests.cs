using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>The oracle is itself held to the W3C's answers, wherever it has the functions and the answer is not left open.</summary>
public class ReferenceEngineTests(ITestOutputHelper output)
{
    [Fact]
    public void Passes_the_W3C_query_cases()
    {
        Dictionary<string, Exception?> outcomes = SparqlSuites.Queries.ToDictionary(
            row => (string)row[1], row => Run(new QueryCase((string)row[0], (string)row[1])));

        int passed = outcomes.Values.Count(failure => failure is null);
        output.WriteLine($"{passed} of {outcomes.Count} cases have a verdict.");
        outcomes.Where(outcome => outcome.Value is not (null or NoVerdictException))
            .Select(outcome => $"{outcome.Key}: {outcome.Value.Message}\n")
            .ShouldBeEmpty();
        passed.ShouldBeGreaterThan(outcomes.Count * 3 / 4);
    }

    private static Exception? Run(QueryCase test) => Record.Exception(() =>
    {
        Query query = ReferenceEngine.Parse(test.Text, test.BaseIri, test.Version);
        var engine = new ReferenceEngine(ReferenceDataset.Of(test.ReadData()));
        test.Check(query switch
        {
            SelectQuery select => new SelectResult(
                select.Variables.Select(variable => variable.Name),
                engine.Solve(query).ConvertAll(ranked => select.Variables.Select(variable => ranked.Solution[variable]).ToArray())),
            AskQuery => new AskResult(engine.Solve(query).Count > 0),
            _ => new ConstructResult(engine.Build(query)),
        });
    });
}
