using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>What an atom's cost depends on: the rows that come before it, and the variables that they bind.</summary>
internal abstract class Prefix
{
    public abstract double Rows { get; }

    /// <summary>The variable whose values come in ascending order, if any.</summary>
    public virtual Variable? Lead => null;

    /// <summary>The number of terms that a variable's value is drawn from, or 0 if it is not bound.</summary>
    public abstract double DomainOf(Variable variable);

    public bool Binds(Node? node) => node is not Variable variable || DomainOf(variable) > 0;

    public static Prefix Of(Pipeline pipeline) => new OfPipeline(pipeline);

    private sealed class OfPipeline(Pipeline pipeline) : Prefix
    {
        public override double Rows => pipeline.Rows;

        public override double DomainOf(Variable variable) => pipeline[variable] is { } binding ? Math.Max(binding.Domain, 1) : 0;
    }
}
