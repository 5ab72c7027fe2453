using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>Writes the ends of pipelines. What the sinks do with their rows is library code.</summary>
internal static class SinkEmitter
{
    /// <summary>Writes a stage's method. Returns the field that holds its sink, and the call that fills it.</summary>
    public static (string Sink, string Fill) Stage(Site site, Stage stage)
    {
        switch (stage.Sink)
        {
            case CollectRows collect:
                string rows = site.Class.Field("RowSink", "rows", $"new RowSink(this, {Arguments(site, collect)})");
                return (rows, Fill(site, "Collect", stage, end => end.StopIf($"{rows}.Add({Cells(end, collect.Columns)})")));
            case SortRows sort:
                string descending = string.Join(", ", sort.Keys.Select(key => CSharpText.Boolean(key.Descending)));
                string sorted =
                    site.Class.Field("SortSink", "sorted", $"new SortSink(this, descending: [{descending}], {Arguments(site, sort.Then)})");
                return (sorted, Fill(site, "Sort", stage, end => Sort(end, sort, sorted)));
            default:
                return AggregateEmitter.Group(site, stage.Steps, (GroupRows)stage.Sink);
        }
    }

    /// <summary>Writes the end of the last stage, whose rows go to the caller.</summary>
    public static void Output(Site site, Sink sink)
    {
        if (sink is CollectRows collect)
        {
            site.StopIf($"Output.Add({Cells(site, collect.Columns)})");
            return;
        }

        var build = (BuildQuads)sink;
        foreach ((QuadTemplate quad, int position) in build.Quads.Select((quad, position) => (quad, position)))
        {
            string action = position < build.Deletions ? "Delete" : "Construct";
            Node[] parts = quad.Graph is null
                ? [quad.Subject, quad.Predicate, quad.Object]
                : [quad.Subject, quad.Predicate, quad.Object, quad.Graph];
            site.StopIf($"Output.{action}({Cells(site, parts)})");
        }
    }

    private static string Fill(Site site, string hint, Stage stage, Continuation add) =>
        site.Outline(hint, start => PipelineEmitter.Emit(start, stage.Steps, add));

    private static void Sort(Site site, SortRows sort, string sorted)
    {
        // Under a limit most rows lose on their first key, before the others are computed.
        string first = sort.Keys[0].Key is Node node ? site[node] : site.Let("TermId", "key", site.Expressions.Term(sort.Keys[0].Key)).Name;
        IEnumerable<string> otherKeys = sort.Keys.Skip(1).Select(key => site.Expressions.Term(key.Key));
        string[] cells = [first, .. otherKeys, .. sort.Then.Columns.Select(column => site[column])];
        site.Code.If($"{sorted}.Admits({first})", $"{sorted}.Add({string.Join(", ", cells)});");
    }

    private static string Cells(Site site, IEnumerable<Node> cells) => string.Join(", ", cells.Select(cell => site[cell]));

    private static string Arguments(Site site, CollectRows collect) =>
        $"width: {CSharpText.Number(collect.Columns.Count)}, distinct: {CSharpText.Boolean(collect.Distinct)}"
        + (collect is { Offset: 0, Limit: null }
            ? ""
            : $", offset: {Count(site, collect.Offset)}, limit: {Count(site, collect.Limit ?? long.MaxValue)}");

    // An offset or limit is a constant like any other, so that all pages of a result share their code.
    private static string Count(Site site, long count) =>
        site.Emission.Fetch(new LiteralNode(CSharpText.Number(count), Vocabulary.Integer));
}
