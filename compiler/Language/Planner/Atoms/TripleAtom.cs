using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>A triple pattern in a graph: a scan, a probe or a check, by which of its places are bound.</summary>
internal sealed class TripleAtom(Pipeline outer, Node subject, Node predicate, Node @object, Node? graph)
    : Atom(outer.VariablesOf(subject) | outer.VariablesOf(predicate) | outer.VariablesOf(@object) | outer.VariablesOf(graph))
{
    private readonly TripleCosts costs = new(outer, subject, predicate, @object, graph);

    public Node Object => @object;

    /// <summary>Limits that filters set on the object, so that a scan by object can skip what lies outside.</summary>
    public (Node? Lowest, Node? Highest) Range { get; private set; }

    /// <summary>Sets the range, and returns the share of the triples that lie in it.</summary>
    public double Narrow(Node? lowest, Node? highest)
    {
        Range = (lowest, highest);
        return costs.Narrow(lowest, highest);
    }

    public override IEnumerable<Variable> Leads(Prefix prefix) => new[] { subject, @object }.Where(node => !prefix.Binds(node)).Cast<Variable>();

    public override Estimate? Estimate(Prefix prefix, Variable? lead) => costs.Estimate(prefix, ScansBySubject(lead));

    public override double DomainOf(Variable variable) => costs.DomainOf(variable);

    public override void Plan(Pipeline pipeline, Variable? lead) =>
        ArmPlanner.SplitOnBound(pipeline, [subject, predicate, @object, graph], Variables, arm => PlanMatch(arm, ScansBySubject(lead)));

    private bool ScansBySubject(Variable? lead) => lead is null ? Range == default : lead == subject;

    private void PlanMatch(Pipeline pipeline, bool scansBySubject)
    {
        Estimate estimate = costs.Estimate(Prefix.Of(pipeline), scansBySubject);
        double rows = pipeline.Rows * estimate.Rows, work = pipeline.Rows * estimate.Work;

        // A graph that is still to be found comes last: first the triple is matched in any graph, then its graphs are read.
        bool findsGraph = graph is not null && pipeline.ValueOf(graph) is null;
        Node? inGraph = findsGraph ? AnyNamedGraph.Instance : pipeline.ValueOf(graph);
        if (pipeline.ValueOf(predicate) is null)
        {
            Variable slot = pipeline.Slots.New((Variable)predicate);
            Node? ofSubject = pipeline.ValueOf(subject), ofObject = ofSubject is null ? pipeline.ValueOf(@object) : null;
            pipeline.Add(new EachPredicate(inGraph, ofSubject, ofObject, slot), Math.Min(rows, pipeline.Rows * DomainOf((Variable)predicate)), 0);
            Joined(pipeline, predicate, slot, null);
        }

        Node link = pipeline.ValueOf(predicate)!;
        switch (pipeline.ValueOf(subject), pipeline.ValueOf(@object))
        {
            case ({ } s, { } o):
                if (!TryIntersect(Index(true), s, o) && !TryIntersect(Index(false), o, s))
                    pipeline.Add(costs.ChecksBySubject ? new Check(Index(true), s, o) : new Check(Index(false), o, s), rows, work);
                break;
            case ({ } s, null):
                PlanProbe(Index(true), s, (Variable)@object);
                break;
            case (null, { } o):
                PlanProbe(Index(false), o, (Variable)subject);
                break;
            default:
                Variable subjectSlot = pipeline.Slots.New((Variable)subject), objectSlot = pipeline.Slots.New((Variable)@object);
                Access index = Index(scansBySubject);
                Scan scan = scansBySubject ? new(index, subjectSlot, objectSlot) : new(index, objectSlot, subjectSlot, Range.Lowest, Range.Highest);
                pipeline.Add(scan with { KeysRepeat = costs.Repeats(scansBySubject), ValuesRepeat = costs.Repeats(!scansBySubject) }, rows, work);
                Joined(pipeline, subject, subjectSlot, index);
                Joined(pipeline, @object, objectSlot, index);
                break;
        }

        if (findsGraph)
        {
            Variable slot = pipeline.Slots.New((Variable)graph!);
            pipeline.Add(new EachGraph(slot, new(pipeline.ValueOf(subject)!, link, pipeline.ValueOf(@object)!)), new Estimate(1, Cost.Probe));
            Joined(pipeline, graph!, slot, null);
        }

        Access Index(bool bySubject) => new(inGraph, link, bySubject);

        // A check of each value that the last step read, against a run of like length, is an intersection of the two.
        bool TryIntersect(Access index, Node key, Node value)
        {
            (IReadOnlyList<(Access, Node)> Runs, Variable Slot)? last = pipeline.Steps.LastOrDefault() switch
            {
                Probe probe => ([(probe.Index, probe.Key)], probe.Value),
                Intersect intersect => (intersect.Runs, intersect.Value),
                _ => null,
            };
            if (last is not var (runs, slot) || slot != value || slot == key || slot == link || slot == inGraph
                || !costs.IsWorthIntersecting(index.BySubject, pipeline.LastFanOut))
            {
                return false;
            }

            pipeline.Replace(new Intersect([.. runs, (index, key)], slot), rows);
            return true;
        }

        void PlanProbe(Access index, Node key, Variable value)
        {
            Variable slot = pipeline.Slots.New(value);
            pipeline.Add(new Probe(index, key, slot), rows, work);
            Joined(pipeline, value, slot, index);
        }
    }

    private void Joined(Pipeline pipeline, Node variable, Variable slot, Access? source) =>
        pipeline.Join(variable, new Binding(slot, isCertain: true, DomainOf((Variable)variable)) { Source = source });
}
