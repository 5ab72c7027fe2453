using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>Writes aggregation: into a sink's arrays for hashed groups, and into locals for one group at a time.</summary>
internal static class AggregateEmitter
{
    /// <summary>Writes a grouping stage. Returns the field that holds its sink, and the call that fills it.</summary>
    public static (string Sink, string Fill) Group(Site site, IReadOnlyList<Step> steps, GroupRows group)
    {
        string sink = site.Class.Field("GroupSink", "groups", $"new GroupSink(this, keyCount: {CSharpText.Number(group.Keys.Count)})");
        string[] columns = [.. group.Aggregates.Select(aggregate => Column(site, sink, aggregate, isKeyed: group.Keys.Count > 0))];
        return (sink, site.Outline("Group", start =>
        {
            if (group.Keys.Count == 0)
                IntoOneGroup(start, steps, group.Aggregates, sink, columns);
            else
                PipelineEmitter.Emit(start, steps, row => IntoKeyedGroup(row, group, sink, columns));
        }));
    }

    public static void Fold(Site site, Fold fold, Continuation then)
    {
        Local? any = fold.SkipsEmpty ? site.Counter("bool", "any", "false") : null;
        Local[] states =
            [.. fold.Aggregates.Select(a => site.Counter(StateType(a), Hint(site, a), a.Function == SetFunction.Count ? "0" : "default"))];
        string?[] seen = [.. fold.Aggregates.Select(aggregate => aggregate.Distinct ? SeenValues(site, aggregate) : null)];
        foreach (string set in seen.OfType<string>())
            site.Code.Line($"{set}.Clear();");

        EmitRows(site.Nested, fold.Steps, fold.Aggregates, row =>
        {
            if (any is not null)
                row.Code.Line(
                    row.Weight is null ? $"{any.In(row.Code)} = true;" : $"{any.In(row.Code)} |= {row.Weight.In(row.Code)} != 0;");
            for (int i = 0; i < states.Length; i++)
                Add(row, fold.Aggregates[i], states[i].In(row.Code), values => $"{seen[i]}.Add({values})");
        });

        if (any is null)
            Finish(site);
        else
            site.Guard(any.Name, "!" + any.Name, Finish);

        void Finish(Site after)
        {
            foreach ((Aggregate aggregate, Local state) in fold.Aggregates.Zip(states, (aggregate, state) => (aggregate, state)))
            {
                after.Assign(aggregate.Result, aggregate.Function switch
                {
                    SetFunction.Count => $"Integer({state.Name})",
                    SetFunction.Custom => $"{state.Name}.Result(evaluator, {after[Setting(aggregate)]})",
                    _ => $"{state.Name}.Result(evaluator)",
                });
            }

            then(after);
        }
    }

    private static void EmitRows(Site site, IReadOnlyList<Step> steps, IReadOnlyList<Aggregate> aggregates, Continuation add)
    {
        if (aggregates.All(aggregate => aggregate is { Function: SetFunction.Count, Distinct: false, Arguments: [] or [Node] }))
            PipelineEmitter.EmitTally(site, steps, add);
        else
            PipelineEmitter.Emit(site, steps, add);
    }

    /// <summary>With no keys, counts are kept in locals, and reach the sink when the loops end.</summary>
    private static void IntoOneGroup(
        Site site, IReadOnlyList<Step> steps, IReadOnlyList<Aggregate> aggregates, string sink, string[] columns)
    {
        Local?[] counts =
        [
            .. aggregates.Select(a => a.Function == SetFunction.Count && !IsSetCount(a) ? site.Counter("long", Hint(site, a), "0") : null),
        ];
        EmitRows(site with { Skip = null }, steps, aggregates, row =>
        {
            for (int i = 0; i < aggregates.Count; i++)
            {
                (Aggregate aggregate, string state) = (aggregates[i], counts[i]?.In(row.Code) ?? $"{columns[i]}[0]");
                if (IsSetCount(aggregate))
                    row.Code.Line($"{columns[i]}.Add({row.Expressions.Term(aggregate.Arguments[0])});");
                else
                    Add(row, aggregate, state, values => IsNew(row, sink, aggregate, "0", values));
            }
        });
        for (int i = 0; i < aggregates.Count; i++)
        {
            if (counts[i] is { } count)
                site.Code.Line($"checked {{ {columns[i]}[0] += {count.Name}; }}");
        }
    }

    private static void IntoKeyedGroup(Site row, GroupRows group, string sink, string[] columns)
    {
        string number = row.Let("int", "group", $"{sink}.Find({string.Join(", ", group.Keys.Select(key => row[key]))})").Name;
        for (int i = 0; i < columns.Length; i++)
            Add(row, group.Aggregates[i], $"{columns[i]}[{number}]", values => IsNew(row, sink, group.Aggregates[i], number, values));
    }

    /// <summary>
    /// Adds the current row to an aggregate's state. For a DISTINCT one, <paramref name="isNew"/> tests a list of values.
    /// </summary>
    private static void Add(Site row, Aggregate aggregate, string state, Func<string, string> isNew)
    {
        if (row.Summands is { } summands && aggregate.Function != SetFunction.Count)
        {
            row.Code.Line($"{state}.Add(evaluator, {summands.In(row.Code)});");
            return;
        }
        string[] values =
        [
            .. aggregate.Arguments.Select(argument =>
                aggregate.Distinct && argument is not Node ? row.Let("TermId", "value", row.Expressions.Term(argument)).Name
                : argument is Node node ? row[node]
                : aggregate.Function is SetFunction.Sum or SetFunction.Avg ? row.Expressions.Number(argument)
                : row.Expressions.Term(argument)),
        ];
        string list = string.Join(", ", values);
        if (aggregate.Function == SetFunction.Count)
        {
            string weight = aggregate.Distinct ? "1" : row.Weight?.In(row.Code) ?? "1";
            bool isBound = values.Length == 0 || (aggregate.Arguments[0] is Node first && row.IsCertain(first));
            string condition = string.Join(
                " && ", [.. isBound ? [] : new[] { $"{values[0]}.IsBound" }, .. aggregate.Distinct ? new[] { isNew(list) } : []]);
            string increment = $"{state} += {(condition.Length == 0 ? weight : $"{condition} ? {weight} : 0")};";
            row.Code.Line(weight == "1" ? increment : $"checked {{ {increment} }}");
            return;
        }

        string add = aggregate.Function switch
        {
            SetFunction.GroupConcat => $"{state}.Add(evaluator, {list}, {row[Setting(aggregate)]});",
            SetFunction.Custom => $"{state}.Add({string.Join(", ", ["evaluator", row[Setting(aggregate)], .. values])});",
            _ => $"{state}.Add(evaluator, {list});",
        };
        if (aggregate.Distinct)
            row.Code.If(isNew(list), add);
        else
            row.Code.Line(add);
    }

    private static string Column(Site site, string sink, Aggregate aggregate, bool isKeyed)
    {
        (string type, string arguments) = aggregate.Function switch
        {
            SetFunction.Count when !isKeyed && IsSetCount(aggregate) => ("DistinctCountColumn", "this"),
            SetFunction.Count => ("CountColumn", ""),
            SetFunction.GroupConcat => ("GroupConcatColumn", ""),
            SetFunction.Custom => ("CustomColumn", site.Emission.Fetch(Setting(aggregate))),
            _ => ($"StateColumn<{StateType(aggregate)}>", ""),
        };
        return site.Class.Field(type, site.Emission.Hint(aggregate.Result) + " column", $"{sink}.Add(new {type}({arguments}))");
    }

    private static string IsNew(Site site, string sink, Aggregate aggregate, string group, string values)
    {
        string seen =
            site.Class.Field("RowSet", "seen", $"{sink}.NewDistinctValues(width: {CSharpText.Number(1 + aggregate.Arguments.Count)})");
        return $"{seen}.Add(Integer({group}){(values.Length == 0 ? "" : ", ")}{values})";
    }

    private static string SeenValues(Site site, Aggregate aggregate) => aggregate.Arguments.Count == 1
        ? site.Class.Field("DistinctTerms", "seen", "new DistinctTerms(this)")
        : site.Class.Field("RowSet", "seen", $"new RowSet(this, width: {CSharpText.Number(aggregate.Arguments.Count)})");

    /// <summary>Whether the aggregate is the size of a set of terms. Sets can be merged, so threads can share such a stage.</summary>
    private static bool IsSetCount(Aggregate aggregate) => aggregate is { Function: SetFunction.Count, Distinct: true, Arguments.Count: 1 };

    private static Node Setting(Aggregate aggregate) =>
        aggregate.Function == SetFunction.Custom ? new IriNode(aggregate.Iri!) : new LiteralNode(aggregate.Separator, Vocabulary.String);

    private static string StateType(Aggregate aggregate) =>
        aggregate.Function == SetFunction.Count ? "long" : $"{aggregate.Function}Aggregate";

    private static string Hint(Site site, Aggregate aggregate) =>
        site.Emission.Options.Anonymous ? "" : $"{site.Emission.Hint(aggregate.Result)} {aggregate.Function}";
}
