using System.Globalization;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>Makes the slots of one plan, each named after the variable that it holds.</summary>
internal sealed class Slots
{
    private const char Mark = '#';

    private readonly Dictionary<string, int> uses = [];

    /// <summary>The slot that nothing assigns.</summary>
    public static Variable Unbound { get; } = Variable.Hidden("unbound");

    public HashSet<Variable> MaybeUnbound { get; } = [];

    /// <summary>The variable that a slot holds.</summary>
    public static Variable VariableOf(Variable slot) =>
        slot.Name.IndexOf(Mark) is >= 0 and int end ? new(slot.Name.Substring(0, end)) : slot;

    public Variable New(Variable variable, bool isCertain = true)
    {
        int use = uses[variable.Name] = uses.TryGetValue(variable.Name, out int earlier) ? earlier + 1 : 1;
        Variable slot = use == 1 ? variable : new(variable.Name + Mark + use.ToString(CultureInfo.InvariantCulture));
        if (!isCertain)
            MaybeUnbound.Add(slot);
        return slot;
    }
}
