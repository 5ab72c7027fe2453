namespace QueryCompiler.Language.Algebra;

/// <summary>Counts the levels of the algebra one at a time, without recursion, so that every later stage may recurse.</summary>
internal static class DepthMeter
{
    public static int Measure(Query query)
    {
        int depth = Measure(query.Pattern, (query as ConstructQuery)?.Template ?? []);
        foreach (var inner in query.Dataset.FromQueries)
            depth = Math.Max(depth, inner.Depth + 1);
        foreach (var composition in query.Dataset.Compositions)
            depth = Math.Max(depth, (composition.Query?.Depth ?? 0) + 1);
        return depth;
    }

    public static int Measure(Pattern pattern, IReadOnlyList<QuadTemplate> template)
    {
        // A term other than a triple has no parts, and takes no level.
        List<object> level = [pattern, .. template], next = [];
        int depth = 0;
        for (; level.Count > 0; depth++)
        {
            foreach (object item in level)
                AddChildren(item, next);
            (level, next) = (next, level);
            next.Clear();
        }

        return depth;
    }

    private static void AddChildren(object item, List<object> children)
    {
        switch (item)
        {
            case TriplePattern triple: Add(triple.Subject, triple.Object); break;
            case QuadTemplate quad: Add(quad.Subject, quad.Object); break;
            case TripleNode triple: Add(triple.Subject, triple.Object); break;
            case Bgp bgp: AddAll(bgp.Triples); break;
            case PathPattern path: Add(path.Subject, path.Path, path.Object); break;
            case Join join: AddAll(join.Operands); break;
            case Union union: AddAll(union.Branches); break;
            case LeftJoin join: Add(join.Left, join.Right, join.Condition); break;
            case Minus minus: Add(minus.Left, minus.Right); break;
            case Lateral lateral: Add(lateral.Left, lateral.Right); break;
            case Filter filter: Add(filter.Input, filter.Condition); break;
            case Extend extend: Add(extend.Input, extend.Value); break;
            case Graph graph: Add(graph.Input); break;
            case Values values: AddAll(values.Rows.SelectMany(row => row)); break;
            case Service service: Add(service.Input); break;
            case Group group: AddAll([group.Input, .. group.Aggregates.SelectMany(aggregate => aggregate.Arguments)]); break;
            case OrderBy order: AddAll([order.Input, .. order.Conditions.Select(condition => condition.Key)]); break;
            case Project project: Add(project.Input); break;
            case Distinct distinct: Add(distinct.Input); break;
            case Slice slice: Add(slice.Input); break;
            case And and: AddAll(and.Operands); break;
            case Or or: AddAll(or.Operands); break;
            case In membership: AddAll([membership.Operand, .. membership.Candidates]); break;
            case Exists exists: Add(exists.Pattern); break;
            case Call call: AddAll(call.Arguments); break;
            case ExtensionCall call: AddAll(call.Arguments); break;
            case InversePath inverse: Add(inverse.Path); break;
            case RepeatedPath repeated: Add(repeated.Path); break;
            case SequencePath sequence: AddAll(sequence.Steps); break;
            case AlternativePath alternative: AddAll(alternative.Choices); break;
        }

        void AddAll(IEnumerable<object?> all)
        {
            foreach (object? child in all)
                Add(child);
        }

        void Add(object? first, object? second = null, object? third = null)
        {
            if (first is TripleNode or not (null or Node))
                children.Add(first!);
            if ((second ?? third) is not null)
                Add(second, third);
        }
    }
}
