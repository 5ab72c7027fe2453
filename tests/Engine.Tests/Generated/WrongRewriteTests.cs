using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Optimizer;
using QueryCompiler.Planning;
using QueryCompiler.Tests.Reference;

namespace QueryCompiler.Tests.Generated;

/// <summary>Shows that the comparison can fail: a rewrite that is only usually right is put before the optimiser, and is caught.</summary>
public class WrongRewriteTests(ITestOutputHelper output)
{
    // An engine lends its plans to other queries of the same text, so the wrong ones must stay out of the shared engine.
    private static readonly SparqlEngine Broken = new();

    [Fact]
    public void A_filter_that_is_pushed_past_an_optional_is_caught_and_shrunk()
    {
        Trial caught = Enumerable.Range(0, 1000)
            .SelectMany(Trials.Of)
            .Where(trial => trial.Query.Text.Contains("OPTIONAL") && trial.Query.Text.Contains("FILTER"))
            .First(trial => trial.Difference(CompileWrongly) is not null);

        Trial shrunk = caught.Shrink(CompileWrongly);

        output.WriteLine(shrunk.Report(CompileWrongly));
        shrunk.Difference(text => Engines.Shared.Compile(text)).ShouldBeNull();
        shrunk.Query.Text.Length.ShouldBeLessThan(caught.Query.Text.Length);
        shrunk.Data.Quads.Count.ShouldBeLessThan(5);
    }

    private static CompiledQuery CompileWrongly(string text)
    {
        Query query = ReferenceEngine.Parse(text);
        var source = new QuerySource(text, new SyntaxOptions(), Broken.Functions);
        return new CompiledQuery(Broken, source, query with { Pattern = new PushEveryFilterLeft().Apply(query.Pattern) });
    }

    /// <summary>Wrong where the condition reads a variable that the optional part binds.</summary>
    private sealed class PushEveryFilterLeft : Pass
    {
        protected override Pattern Rewrite(Pattern pattern) =>
            pattern is Filter(LeftJoin join, var condition) ? join with { Left = new Filter(join.Left, condition) } : pattern;
    }
}
