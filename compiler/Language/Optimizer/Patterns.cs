using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Optimizer;

/// <summary>Builds patterns in their simplest form.</summary>
internal static class Patterns
{
    public static Pattern Join(IEnumerable<Pattern> operands)
    {
        List<Pattern> flat = [];
        foreach (Pattern operand in operands)
        {
            if (operand is Join nested)
                flat.AddRange(nested.Operands);
            else if (operand is not Bgp { Triples.Count: 0 })
                flat.Add(operand);
        }

        return flat.Count switch { 0 => Bgp.Empty, 1 => flat[0], _ => new Join(flat) };
    }

    public static Pattern Filter(Pattern input, IReadOnlyList<Expression> conditions) =>
        conditions.Count == 0 ? input : new Filter(input, conditions.Count == 1 ? conditions[0] : new And(conditions));
}
