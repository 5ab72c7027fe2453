using System.Globalization;

namespace QueryCompiler.Tests.Generated;

/// <summary>The engine against the reference evaluator. <c>GENERATED_QUERIES</c> and <c>GENERATED_SEED</c> choose a longer run.</summary>
public class GeneratedQueryTests(ITestOutputHelper output)
{
    private const int QuickCount = 250;

    // Each query is compiled, which makes this the slowest test of a plain run.
    private static int DefaultCount => Prerequisites.InCI ? QuickCount : 60;

    [Fact]
    public void The_engine_agrees_with_the_reference()
    {
        (int first, int count) = (Setting("GENERATED_SEED", 0), Setting("GENERATED_QUERIES", DefaultCount));
        Func<string, CompiledQuery> compile = text => Engines.Shared.Compile(text);
        List<string> differences = [];
        List<int> sizes = [];
        for (int seed = first; seed < first + count && differences.Count < 5; seed++)
        {
            List<Trial> trials = Trials.Of(seed);
            if (Trial.Of(trials[0].Query.WithOtherConstants(), trials[0].Data) is { } variant)
                trials.Add(variant);
            sizes.AddRange(trials.Select(trial => trial.Expected.Count));
            if (trials.Find(trial => trial.Difference(compile) is not null) is { } failed)
                differences.Add($"Seed {seed}:\n{failed.Shrink(compile).Report(compile)}");
        }

        output.WriteLine($"{count} queries from seed {first}: {sizes.Count} trials, {sizes.Count(size => size > 0)} not empty.");
        Assert.True(differences is [], string.Join("\n\n", differences));
    }

    [Fact]
    public void The_quick_run_covers_the_algebra_with_answers_that_are_not_empty()
    {
        List<Trial> trials = [.. Enumerable.Range(0, QuickCount).SelectMany(Trials.Of)];
        List<Trial> answered = trials.FindAll(trial => trial.Expected.Count > 0);

        answered.Count.ShouldBeGreaterThan(trials.Count * 3 / 4);
        Coverage.Required.Except(answered.SelectMany(trial => Coverage.Of(trial.Query.Parse()))).ShouldBeEmpty();
        answered.Select(trial => trial.Data.Loading).Distinct().ShouldBe(Enum.GetValues<Loading>(), ignoreOrder: true);
        answered.ShouldContain(trial => trial.Data.Quads.Count > 1000);
        answered.ShouldContain(trial => trial.Query.Parameters().Count > 0);
        answered.ShouldContain(trial => trial.Query.UnionDefaultGraph);
    }

    private static int Setting(string name, int otherwise) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}
