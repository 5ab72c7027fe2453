using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Planner;

/// <summary>One operand of a join. The operands can run in any order, each once for every row of those before it.</summary>
internal abstract class Atom(VariableSet variables)
{
    /// <summary>The variables that it binds, or joins on if they are bound.</summary>
    public VariableSet Variables => variables;

    /// <summary>The variables in whose order it can give its rows when it runs first.</summary>
    public virtual IEnumerable<Variable> Leads(Prefix prefix) => [];

    /// <summary>Its cost after <paramref name="prefix"/>, or null if it cannot run yet.</summary>
    public abstract Estimate? Estimate(Prefix prefix, Variable? lead);

    /// <summary>The number of distinct terms that it has for a variable.</summary>
    public abstract double DomainOf(Variable variable);

    public abstract void Plan(Pipeline pipeline, Variable? lead);
}
