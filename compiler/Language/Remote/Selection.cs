using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Language.Remote;

/// <summary>Makes the SELECT that fetches what a client needs of a pattern's solutions.</summary>
internal static class Selection
{
    /// <summary>Narrows the projection of a SELECT query to the columns that the service has to supply.</summary>
    public static Pattern Narrow(Pattern select, ParameterHoles holes) => select switch
    {
        Project project => Of(project.Input, project.Variables, holes),
        _ => select.MapParts(input => Narrow(input, holes), expression => expression),
    };

    /// <summary>Projects the pattern of any other form, beneath its LIMIT and OFFSET so that those still follow its ORDER BY.</summary>
    public static Pattern Add(Pattern pattern, IEnumerable<Variable> wanted, ParameterHoles holes) =>
        pattern is Slice { Input: not (Project or Distinct) } slice
            ? slice with { Input = Of(slice.Input, wanted, holes) }
            : Of(pattern, wanted, holes);

    /// <summary>Changes the solutions that ORDER BY sorts, if there is one: above it, their order would be lost.</summary>
    public static Pattern BeneathOrder(Pattern pattern, Func<Pattern, Pattern> change) =>
        pattern is OrderBy order ? order with { Input = change(order.Input) } : change(pattern);

    // Some services refuse to project a variable that nothing binds, and some lose rows that have no cell.
    private static Project Of(Pattern input, IEnumerable<Variable> wanted, ParameterHoles holes)
    {
        VariableSet visible = new Scoping().Of(input).Visible;
        Variable[] columns = [.. wanted.Distinct().Where(variable => visible.Contains(variable) && !holes.IsAlwaysGiven(variable))];
        if (columns.Length > 0)
            return new Project(input, columns);
        var row = Variable.Hidden("row");
        return new Project(BeneathOrder(input, rows => new Extend(rows, row, new LiteralNode("1", Vocabulary.Integer))), [row]);
    }
}
