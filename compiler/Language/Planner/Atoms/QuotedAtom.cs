using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>
/// Relates a triple term to its three parts. The atom that quotes it can always bind the term, but a part may be the cheaper start.
/// </summary>
/// <param name="outer">The pipeline that the join is planned into.</param>
/// <param name="triple">The variable that stands for the triple term.</param>
/// <param name="parts">Its subject, predicate and object.</param>
/// <param name="isStored">Whether only triple terms in the dataset can match, which a path of length zero does not promise.</param>
internal sealed class QuotedAtom(Pipeline outer, Variable triple, Node[] parts, bool isStored)
    : Atom(parts.Aggregate(outer.VariablesOf(triple), (VariableSet set, Node part) => set | outer.VariablesOf(part)))
{
    // The places to look a triple term up by, with how many terms are taken to share a value there. Null is "a large share of all".
    private static readonly (int Place, double? Sharing)[] Lookups = [(0, 4), (2, 50), (1, null)];

    /// <summary>The variables that the join may leave unbound in some rows. No lookup can start from those.</summary>
    public VariableSet Unreliable { get; set; }

    private double TripleTerms => Math.Max(outer.Context.Statistics.TripleTerms, 1);

    public override double DomainOf(Variable variable) => TripleTerms;

    public override Estimate? Estimate(Prefix prefix, Variable? lead)
    {
        if (prefix.Binds(triple))
            return new Estimate(Math.Pow(0.5, parts.Count(prefix.Binds)), Cost.Probe);
        foreach ((int place, double? sharing) in Lookups)
        {
            double rows = Math.Min(TripleTerms, sharing ?? TripleTerms);
            if (isStored && prefix.Binds(parts[place]) && IsReliable(parts[place]))
                return new Estimate(rows, Cost.Probe * (1 + rows));
        }

        return null;
    }

    public override void Plan(Pipeline pipeline, Variable? lead)
    {
        if (pipeline[triple] is not null)
        {
            Unquote(pipeline);
            return;
        }

        int place = Lookups.First(lookup => pipeline.ValueOf(parts[lookup.Place]) is not null && IsReliable(parts[lookup.Place])).Place;
        Estimate estimate = Estimate(Prefix.Of(pipeline), null)!.Value;
        Variable slot = pipeline.Slots.New(triple);
        pipeline.Add(new EachQuoted(place, pipeline.ValueOf(parts[place])!, slot), estimate);
        pipeline[triple] = new Binding(slot, isCertain: true, TripleTerms);
        Unquote(pipeline);
    }

    private bool IsReliable(Node part) => part is not Variable variable || !Unreliable.Contains(variable);

    private void Unquote(Pipeline pipeline)
    {
        Variable[] slots = [.. parts.Select(part => pipeline.Slots.New(part as Variable ?? Variable.Hidden("part")))];
        pipeline.Add(new Unquote(pipeline[triple]!.Value, slots[0], slots[1], slots[2]), new Estimate(1, Cost.Probe));
        for (int i = 0; i < parts.Length; i++)
            pipeline.Join(parts[i], new Binding(slots[i], isCertain: true, pipeline.ValueOf(parts[i]) is null ? TripleTerms : 2));
    }
}
