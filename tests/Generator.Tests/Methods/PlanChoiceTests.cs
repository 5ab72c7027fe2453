using static QueryCompiler.Generator.Tests.Stores;

namespace QueryCompiler.Generator.Tests.Methods;

/// <summary>A function in a filter on each pattern counts the rows that a plan reads from it, which shows where the plan starts.</summary>
public sealed partial class PlanChoiceTests
{
    private const int Many = 2000;

    private static int rowsRead;

    [Theory]
    [InlineData(1, Many)]
    [InlineData(Many, 1)]
    public void A_join_starts_from_the_smaller_predicate(int lefts, int rights)
    {
        using QuadStore store = Of([.. Numbered("left", lefts), .. Numbered("right", rights)]);

        RowsReadBy(() => Join(store)).ShouldBe(2);
    }

    [Theory]
    [InlineData("colour", "size")]
    [InlineData("size", "colour")]
    public void A_join_starts_from_the_rarer_constant(string rare, string common)
    {
        using QuadStore store = Of([.. Numbered(rare, Many), .. Numbered(common, Many).Select(quad => quad with { Object = 0 })]);

        RowsReadBy(() => Constants(store)).ShouldBe(1);
    }

    [Fact]
    public void The_choice_follows_changes_of_the_store()
    {
        using QuadStore store = Of([.. Numbered("left", 10), .. Numbered("right", 200)]);
        RowsReadBy(() => Join(store)).ShouldBe(20);

        store.AddRange(Numbered("left", 10 * Many));

        RowsReadBy(() => Join(store)).ShouldBe(400);
    }

    [SparqlFunction(Namespace + "read")]
    internal static bool Read(Term value) => Interlocked.Increment(ref rowsRead) > 0;

    private static IEnumerable<Quad> Numbered(string predicate, int count) =>
        Enumerable.Range(0, count).Select(i => new Quad(Name($"s{i}"), Name(predicate), i));

    private static int RowsReadBy(Action query)
    {
        rowsRead = 0;
        query();
        return rowsRead;
    }

    [SparqlQuery("SELECT (COUNT(*) AS ?n) { ?s :left ?a ; :right ?b FILTER (:read(?a) && :read(?b)) }")]
    private static partial int Join(QuadStore store);

    [SparqlQuery("SELECT (COUNT(*) AS ?n) { ?s :colour 0 ; :size 0 FILTER :read(?s) }")]
    private static partial int Constants(QuadStore store);
}
