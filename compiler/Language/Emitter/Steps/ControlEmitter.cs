using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>
/// Writes the steps that nest pipelines. Where rows reach the rest of a pipeline from several places, the rest becomes a method
/// that each of them calls, so the code grows only as the query does.
/// </summary>
internal static class ControlEmitter
{
    // With more arms than this, each gets a method of its own.
    private const int MaxInlineArms = 4;

    public static void Branch(Site site, Branch branch, Continuation then)
    {
        if (branch.Arms.Count == 0)
            return;
        Dictionary<Variable, Node?> defaults = DeclareResults(site, branch.Defaults);
        string rest = (site with { Drives = false }).Outline("AfterUnion", then);

        // A slot that only some arms assign gets its default first, and gets it back after each of those.
        ILookup<Variable, Assignment> assigned = branch.Arms.SelectMany(arm => arm.Results).ToLookup(result => result.Slot);
        bool IsPartial(Assignment result) => assigned[result.Slot].Count() < branch.Arms.Count;
        Assign(site, branch.Defaults.Where(IsPartial));
        foreach (Arm arm in branch.Arms)
        {
            if (branch.Arms.Count > MaxInlineArms)
                site.StopIf(site.Outline("Arm", start => Emit(start, arm, rest)));
            else
                Emit(site with { Skip = null }, arm, rest);
            Assign(site, arm.Results.Where(IsPartial).Select(result => result with { Value = defaults[result.Slot] }));
        }
    }

    public static void Optional(Site site, Optional optional, Continuation then)
    {
        if (!site.Emission.Options.CountsRows && IsOneProbe(optional) is { } probe)
        {
            OptionalProbe(site, optional, probe, then);
            return;
        }

        DeclareResults(site, optional.Defaults);
        string rest = site.Outline("AfterOptional", then);
        Local matched = site.Counter("bool", "matched", "false");
        Emit(site with { Skip = null }, optional.Arm, rest, end => end.Code.Line($"{matched.In(end.Code)} = true;"));
        site.Code.Open($"if (!{matched.Name})");
        Assign(site, optional.Defaults);
        site.StopIf(rest);
        site.Code.Close();
    }

    /// <summary>A C# condition that tells whether the steps give a row.</summary>
    public static string Exists(Site site, IReadOnlyList<Step> steps) => (site.Emission.Options.CountsRows ? null : steps) switch
    {
        [Probe probe] => $"({AccessEmitter.Find(site, probe.Index, probe.Key)}.Count != 0)",
        [Check check] => AccessEmitter.Contains(site, check),
        _ => site.Nested.Outline("Exists", start => PipelineEmitter.Emit(start, steps, end => end.Code.Line("return true;"))),
    };

    public static void Reach(Site site, Reach reach, Continuation then)
    {
        string options = $"includesStart: {CSharpText.Boolean(reach.AllowsZero)}, repeats: {CSharpText.Boolean(reach.AllowsMany)}";
        string search = site.Class.Field("PathSearch", "search", $"new PathSearch(this, {options})");
        string? target = reach.Target is null ? null : site[reach.Target];
        site.Code.Line($"{search}.Start({site[reach.Start]});");

        // An analysed plan counts the edges, so it needs their loop.
        if (target is null && !site.Emission.Options.CountsRows
            && reach.Edge is [Probe edge] && edge.Key == reach.Node && edge.Value == reach.Next)
        {
            site.NoteLongWork();
            site.Comment(edge);
            site.Code.Line($"{search}.Follow({AccessEmitter.Index(site, edge.Index)});");
        }
        else
        {
            Local node = site.NewSlot(reach.Node);
            site.Nested.Repeat(
                () => $"while ({(target is null ? "" : $"!{search}.HasReached({target}) && ")}{search}.Next(out TermId {node.Name}))",
                [node],
                start => PipelineEmitter.Emit(start, reach.Edge, end => end.Code.Line($"{search}.Reach({end[reach.Next]});")));
        }
        if (target is null)
            site.ForEach(reach.End, $"{search}.Reached", then);
        else
            site.Guard($"{search}.HasReached({target})", $"!{search}.HasReached({target})", then);
    }

    private static void Emit(Site site, Arm arm, string rest, Continuation? onRow = null) => PipelineEmitter.Emit(site, arm.Steps, end =>
    {
        onRow?.Invoke(end);
        Assign(end, arm.Results);
        end.StopIf(rest);
    });

    private static Dictionary<Variable, Node?> DeclareResults(Site site, IReadOnlyList<Assignment> defaults)
    {
        foreach (Assignment result in defaults)
            site.Emission.Slots[result.Slot] = site.Class.Local("TermId", site.Emission.Hint(result.Slot), method: null);
        return defaults.ToDictionary(result => result.Slot, result => result.Value);
    }

    private static void Assign(Site site, IEnumerable<Assignment> assignments)
    {
        foreach (Assignment assignment in assignments)
            site.Code.Line($"{site[assignment.Slot]} = {site[assignment.Value]};");
    }

    /// <summary>The usual OPTIONAL, one triple pattern and perhaps filters, fits in one loop and needs no method.</summary>
    private static Probe? IsOneProbe(Optional optional) =>
        optional.Arm.Steps is [Probe { Use: Matches.Each } probe, ..]
        && optional.Arm.Steps.Skip(1).All(step => step is Test test && !Expressions.ExpressionEmitter.NeedsSolutions(test.Condition))
        && optional.Arm.Results.All(result => result.Value == probe.Value)
        && optional.Defaults.All(result => result.Value is null)
            ? probe
            : null;

    private static void OptionalProbe(Site site, Optional optional, Probe probe, Continuation then)
    {
        string run = AccessEmitter.Find(site, probe.Index, probe.Key);
        site.Comment(probe);
        if (optional.Arm.Steps.Count == 1)
        {
            site.ForEach(probe.Value, $"new ValuesOrUnbound({run})", Continue);
            return;
        }

        // After the values comes one more turn, with none, if no value has passed.
        string values = site.Let("Run", "values", run).Name;
        string matched = site.Counter("bool", "matched", "false").Name;
        string i = site.Class.Names.Value("i");
        site.Repeat(() => $"for (int {i} = 0; {i} < {values}.Count || !{matched}; {i}++)", [], inner =>
        {
            string value = inner.Assign(probe.Value, $"{i} < {values}.Count ? {values}[{i}] : TermId.Unbound").Name;
            foreach (Test test in optional.Arm.Steps.OfType<Test>())
            {
                inner.Comment(test);
                inner.Code.If($"{value}.IsBound && {PipelineEmitter.Negate(inner.Expressions.Condition(test.Condition))}", "continue;");
            }

            inner.Code.Line($"{matched} = true;");
            Continue(inner);
        });

        void Continue(Site inner)
        {
            foreach (Assignment result in optional.Arm.Results)
                inner.Emission.Slots[result.Slot] = inner.Emission.Slots[probe.Value];
            then(inner);
        }
    }
}
