using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>Makes the slots of one plan, each named after the variable that it holds.</summary>
internal sealed class Slots
{
    private readonly HashSet<string> names = [];
    private readonly Dictionary<string, int> lastSuffix = [];

    /// <summary>The slot that nothing assigns.</summary>
    public static Variable Unbound { get; } = Variable.Hidden("unbound");

    public HashSet<Variable> MaybeUnbound { get; } = [];

    public Variable New(Variable variable, bool isCertain = true)
    {
        Variable slot = variable;
        while (!names.Add(slot.Name))
        {
            int suffix = lastSuffix[variable.Name] = lastSuffix.TryGetValue(variable.Name, out int last) ? last + 1 : 2;
            slot = new Variable($"{variable.Name}_{suffix}");
        }

        if (!isCertain)
            MaybeUnbound.Add(slot);
        return slot;
    }
}
