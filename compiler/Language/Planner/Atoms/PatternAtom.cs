using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>
/// Any other operand of a join. It either runs for each row with the bindings so far, or runs once on its own and is joined
/// through a hash table, whichever costs less.
/// </summary>
internal sealed class PatternAtom(Pipeline outer, Pattern pattern)
    : Atom(outer.VariablesOf(pattern).Visible | outer.VariablesOf(outer.Graph))
{
    private readonly PatternVariables variables = outer.VariablesOf(pattern);
    private bool? canDetach;

    /// <summary>Whether it must run just once, because it makes random or fresh values that all rows of a join have to share.</summary>
    public bool RunsOnce { get; set; }

    /// <summary>Takes the place of the estimate if the pattern holds a SERVICE, which must see the bindings so far to send them.</summary>
    public Func<Prefix, Estimate?>? RemoteEstimate { get; set; }

    public Pattern Pattern => pattern;

    private bool CanDetach => canDetach ??= TablePlanner.CanDetach(outer, pattern);

    private Profile Profile => field ??= Profile.Of(outer, pattern);

    public override double DomainOf(Variable variable) => Profile.DomainOf(variable);

    public override Estimate? Estimate(Prefix prefix, Variable? lead) =>
        RemoteEstimate is null ? Choose(prefix).Estimate : RemoteEstimate(prefix);

    public override void Plan(Pipeline pipeline, Variable? lead)
    {
        bool startsAlone = pipeline.Rows <= 1 && pipeline.Steps.Count == 0 && !RunsOnce;
        if (!startsAlone && (RemoteEstimate is null || RunsOnce) && Choose(Prefix.Of(pipeline)).Detached)
            TablePlanner.PlanDetached(pipeline, pattern);
        else
            PatternPlanner.Plan(pipeline, pattern);
    }

    private (Estimate Estimate, bool Detached) Choose(Prefix prefix)
    {
        double rows = Profile.Rows * Share(prefix, variables.Visible);
        double keyed = Cost.TableRow + Profile.Rows * Share(prefix, variables.Certain);
        if (pattern is Values or ParameterValues)
            return (new(rows, keyed), false);

        double graphs = prefix.Binds(outer.Graph) ? 1 : outer.Context.Statistics.Graphs;
        double nested = graphs * NestedWork(prefix);
        double detached = keyed + (Profile.Work + Profile.Rows * Cost.TableRow) / Math.Max(prefix.Rows, 1);
        return CanDetach && (RunsOnce || detached < nested) ? (new(rows, detached), true) : (new(rows * graphs, nested), false);
    }

    private double NestedWork(Prefix prefix)
    {
        if (pattern is Closure closure && (prefix.Binds(closure.Subject) || prefix.Binds(closure.Object)))
        {
            double forwards = prefix.Binds(closure.Subject) ? ClosurePlanner.Search(outer, closure, forwards: true).Work : Cost.Ceiling;
            return Math.Min(
                forwards, prefix.Binds(closure.Object) ? ClosurePlanner.Search(outer, closure, forwards: false).Work : Cost.Ceiling);
        }

        // Probes at random keys take the place of what were scans in order, so the work does not shrink quite as the rows do.
        double share = Share(prefix, variables.Matched);
        return Cost.Restart + Profile.Work * Math.Min(1, 2 * share);
    }

    /// <summary>The share of the solutions that agree with a row on those of the variables that it binds.</summary>
    private double Share(Prefix prefix, VariableSet among)
    {
        double share = 1;
        foreach (Variable variable in among)
        {
            if (prefix.DomainOf(variable) is > 0 and double domain && !outer.Context.Parameters.ContainsKey(variable))
                share /= Math.Max(domain, Profile.DomainOf(variable));
        }

        return share;
    }
}
