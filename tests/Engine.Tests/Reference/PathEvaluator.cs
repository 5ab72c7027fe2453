using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>Property paths, section 18.4. A null end is a variable.</summary>
internal sealed class PathEvaluator(ReferenceGraph graph, Budget budget)
{
    private readonly Dictionary<(Term?, PropertyPath, Term?), ILookup<Term, Term>> known = [];

    /// <summary>For each start, the ends that the path reaches, each as often as it has a solution.</summary>
    public ILookup<Term, Term> Evaluate(Term? start, PropertyPath path, Term? end)
    {
        if (!known.TryGetValue((start, path, end), out ILookup<Term, Term>? pairs))
        {
            known[(start, path, end)] = pairs = Pairs(start, path, end).ToLookup(pair => pair.Start, pair =>
            {
                budget.Spend();
                return pair.End;
            });
        }

        return pairs;
    }

    private IEnumerable<(Term Start, Term End)> Pairs(Term? start, PropertyPath path, Term? end) => path switch
    {
        LinkPath link => graph.Find(start, new Iri(link.Predicate.Value), end).Select(triple => (triple.Subject, triple.Object)),
        NegatedPath negated => graph.Find(start, null, end)
            .Where(triple => !negated.Excluded.Contains(new IriNode(triple.Predicate.Value)))
            .Select(triple => (triple.Subject, triple.Object)),
        InversePath inverse => Pairs(end, inverse.Path, start).Select(pair => (pair.End, pair.Start)),
        AlternativePath alternative => alternative.Choices.SelectMany(choice => Pairs(start, choice, end)),
        SequencePath sequence => Sequence(start, sequence.Steps, end),
        RepeatedPath repeated when start is null && end is not null =>
            Reach(end, repeated with { Path = new InversePath(repeated.Path) }).Select(reached => (reached, end)),
        RepeatedPath repeated =>
            from origin in start is null ? graph.Nodes : [start]
            from reached in Reach(origin, repeated)
            where end is null || reached == end
            select (origin, reached),
        _ => throw new ArgumentOutOfRangeException(nameof(path)),
    };

    /// <summary>The steps are joined on fresh variables, so a step of length zero between two of them stays on the graph's nodes.</summary>
    private IEnumerable<(Term Start, Term End)> Sequence(Term? start, IReadOnlyList<PropertyPath> steps, Term? end) =>
        Enumerable.Range(1, steps.Count - 1).Aggregate(Pairs(start, steps[0], null), (pairs, index) =>
            from pair in pairs
            from next in Evaluate(null, steps[index], index == steps.Count - 1 ? end : null)[pair.End]
            select (pair.Start, next));

    /// <summary>ALP, and its one-step form for <c>path?</c>.</summary>
    private HashSet<Term> Reach(Term origin, RepeatedPath repeated)
    {
        HashSet<Term> reached = repeated.AllowsZero ? [origin] : [];
        var pending = new Queue<Term>([origin]);
        while (pending.TryDequeue(out Term? node))
        {
            foreach (Term next in Evaluate(node, repeated.Path, null)[node])
            {
                budget.Spend();
                if (reached.Add(next) && repeated.AllowsMany)
                    pending.Enqueue(next);
            }
        }

        return reached;
    }
}
