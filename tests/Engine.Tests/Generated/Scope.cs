namespace QueryCompiler.Tests.Generated;

/// <summary>What the generator knows of the variables at one place in a query. There are few, so that scopes collide.</summary>
internal sealed class Scope(Dice dice)
{
    private static readonly string[] NodeVariables = ["?a", "?b", "?c", "?d"];
    private static readonly string[] ValueVariables = ["?x", "?y", "?z"];
    private static readonly string[] AllVariables = [.. NodeVariables, .. ValueVariables, "?p", "?g"];

    /// <summary>The variables in scope in the current group.</summary>
    public SortedSet<string> Bound { get; } = new(StringComparer.Ordinal);

    /// <summary>Those of enclosing groups, which are worth reusing.</summary>
    private string[] Around { get; init; } = [];

    /// <summary>Those that LATERAL injects or that are parameters, which may not be assigned.</summary>
    private string[] Reserved { get; init; } = [];

    public Scope Nested() => new(dice) { Around = [.. Around, .. Bound], Reserved = Reserved };

    public Scope Reserving(IEnumerable<string> variables) =>
        new(dice) { Around = [.. Around, .. Bound], Reserved = [.. Reserved, .. variables] };

    public string Bind(string variable)
    {
        Bound.Add(variable);
        return variable;
    }

    /// <summary>A variable that is meant for a resource. It is one already in use with the given chance.</summary>
    public string Node(int reuse) => Choose(NodeVariables, reuse);

    /// <summary>A variable that is meant for a literal.</summary>
    public string Value(int reuse) => Choose(ValueVariables, reuse);

    public string Any(int reuse) => Choose(AllVariables, reuse);

    /// <summary>A variable that BIND, AS or VALUES may assign, or null.</summary>
    public string? Assignable(bool unbound) =>
        AllVariables.Concat(ValueVariables).Except(Reserved).Except(unbound ? Bound : []).ToList() is [_, ..] free ? dice.Pick(free) : null;

    private string Choose(string[] meant, int reuse)
    {
        string[] pool = dice.Chance(4) ? AllVariables : meant;
        List<string> used = [.. pool.Where(Bound.Contains)];
        if (used.Count == 0 || dice.Chance(15))
            used.AddRange(pool.Where(Around.Contains));
        return dice.Pick<string>(used.Count > 0 && dice.Chance(reuse) ? used : pool);
    }
}
