using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>Plans grouping: group by group where the rows come that way, and through a hash table otherwise.</summary>
internal static class GroupPlanner
{
    // With fewer groups than this, one of them is likely to hold more than a thread's share of the rows.
    private const double FewGroups = 256;

    // Less work than this is done before a second thread would have started.
    private const double HeavyWork = 200_000;

    public static void Plan(Pipeline pipeline, Group group)
    {
        Pipeline inner = pipeline.Isolate(pipeline.VariablesOf(group).Matched);
        inner.PreferredLead = LeadOf(pipeline, group);
        PatternPlanner.Plan(inner, group.Input);
        TableColumn[] keys = TablePlanner.ColumnsOf(inner, group.Keys.Distinct());
        Aggregate[] aggregates = [.. group.Aggregates.Select(aggregate => Resolve(inner, aggregate, group.Input))];
        double groups = keys.Length == 0 ? 1 : Math.Min(inner.Rows, keys.Aggregate(1.0, (product, key) => product * key.Binding.Domain));
        TableColumn[] results =
        [
            .. aggregates.Select(
                (a, i) => new TableColumn(group.Aggregates[i].Result, new Binding(a.Result, a.Function == SetFunction.Count, groups))),
        ];

        // Keys that are never bound still make a keyed group, which has no solution if there are no rows.
        Node[] keyValues = keys.Length == 0 && group.Keys.Count > 0 ? [Slots.Unbound] : [.. keys.Select(key => key.Binding.Value)];
        var sink = new GroupRows(keyValues, aggregates);
        bool keysAreGiven = keys.All(key => key.Binding.Value is not Variable || key.Binding == pipeline[key.Variable]);
        if (keysAreGiven && TablePlanner.ReadsOuterSlots(inner, sink))
        {
            Fold(pipeline, inner, inner.Steps, sink, [.. keys, .. results], pipeline.Rows);
        }
        else if (keys is [var key] && LoopOver(key.Binding.Value, inner.Steps) is var (loop, body) && !IsBetterHashed(inner, sink, groups))
        {
            double before = pipeline.Rows;
            pipeline.Add(loop, new Estimate(key.Binding.Domain, key.Binding.Domain * Cost.OrderedProbe));
            Fold(pipeline, inner, body, sink, [key, .. results], before, groups);
        }
        else if (keys.Length > 1 && groups >= Cost.ManyGroups && PartsOf(keys, inner.Steps) is var (lead, parts, part))
        {
            TableColumn[] others = [.. keys.Where(other => other != lead)];
            var stage = new Stage(part, sink with { Keys = [.. others.Select(other => other.Binding.Value)] }) { IsCorrelated = true };
            double count = lead.Binding.Domain;
            pipeline.Add(parts, new Estimate(count, count * Cost.OrderedProbe));
            pipeline.Join(lead.Variable, lead.Binding);
            TablePlanner.Read(pipeline, stage, [.. others, .. results], groups / count, (inner.Work + inner.Rows * Cost.TableRow) / count);
        }
        else
        {
            TableColumn?[] columns = [.. keyValues.Select((_, i) => keys.ElementAtOrDefault(i)), .. results];
            TablePlanner.Read(pipeline, TablePlanner.NewStage(inner, sink), columns, groups, inner.Work + inner.Rows * Cost.TableRow);
        }
    }

    /// <summary>The key in whose order the rows should come. Of several, one is worth it only to keep the hash table small.</summary>
    private static (Variable Key, double GroupsPerValue)? LeadOf(Pipeline pipeline, Group group)
    {
        if (group.Keys.Count < 2)
            return group.Keys is [var only] ? (only, 1) : null;
        Profile input = Profile.Of(pipeline, group.Input);
        double groups = Math.Min(input.Rows, group.Keys.Aggregate(1.0, (product, key) => product * input.DomainOf(key)));
        Variable widest = group.Keys.OrderByDescending(input.DomainOf).First();
        return groups >= Cost.ManyGroups ? (widest, groups / input.DomainOf(widest)) : null;
    }

    /// <summary>Splits the steps into a loop over one of several keys and the rest, which is then grouped for each value apart.</summary>
    private static (TableColumn Lead, Step Loop, List<Step> Body)? PartsOf(TableColumn[] keys, List<Step> steps)
    {
        foreach (TableColumn key in keys)
        {
            if (key.Binding.Domain > FewGroups && LoopOver(key.Binding.Value, steps) is var (loop, body))
                return (key, loop, body);
        }
        return null;
    }

    private static void Fold(
        Pipeline pipeline, Pipeline inner, List<Step> steps, GroupRows sink, TableColumn[] columns, double runs, double groups = 1)
    {
        pipeline.Add(new Fold(steps, sink.Aggregates, SkipsEmpty: sink.Keys.Count > 0), runs * groups, runs * inner.Work);
        foreach ((Variable variable, Binding binding) in columns)
            pipeline.Join(variable, binding);
    }

    /// <summary>
    /// Threads cannot share one group of a loop over groups, so a few heavy ones would keep most of them waiting. They can share the rows
    /// of a scan, and a hash table of few groups costs little.
    /// </summary>
    private static bool IsBetterHashed(Pipeline inner, GroupRows sink, double groups) =>
        groups <= FewGroups && inner.Work >= HeavyWork
        && inner.Steps is [Scan { KeysRepeat: true }, _, ..] && sink.Aggregates.All(CanMerge);

    private static bool CanMerge(Aggregate aggregate) =>
        aggregate is { Distinct: false, Function: not (SetFunction.Sample or SetFunction.GroupConcat or SetFunction.Custom) };

    /// <summary>Splits the steps into a loop that gives each key once and the rest, if they begin that way.</summary>
    private static (Step Loop, List<Step> Body)? LoopOver(Node key, List<Step> steps) => steps.FirstOrDefault() switch
    {
        Scan scan when scan.Key == key => (scan.Keys(), [scan.ValuesOfKey(), .. steps.Skip(1)]),
        Probe or EachPredicate or EachGraph when steps[0].Assigns().Single() == key => (steps[0], [.. steps.Skip(1)]),
        _ => null,
    };

    private static Aggregate Resolve(Pipeline inner, Aggregate aggregate, Pattern input)
    {
        IEnumerable<Expression> arguments = aggregate switch
        {
            // A count with several arguments counts their distinct combinations in which the first is bound.
            { Function: SetFunction.Count, Distinct: true, Arguments.Count: 0 } =>
                [ExpressionPlanner.True, .. inner.VariablesOf(input).Visible.Where(variable => !variable.IsHidden)],
            { Function: SetFunction.Count, Distinct: false, Arguments: [Variable counted] } when inner[counted] is { IsCertain: true } =>
                [],
            _ => aggregate.Arguments,
        };
        return aggregate with
        {
            Result = inner.Slots.New(inner.Context.NameOf(aggregate.Result), aggregate.Function == SetFunction.Count),
            Arguments = [.. arguments.Select(inner.ResolveForSink)],
            Distinct = aggregate.Distinct && !aggregate.PicksOneValue,
        };
    }
}
