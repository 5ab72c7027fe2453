using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Optimizer;

/// <summary>
/// Gives a parameter that is a collection its meaning: a VALUES block at the start of each WHERE clause that mentions it.
/// </summary>
internal sealed class JoinParameterValues(Variable parameter) : Pass
{
    private readonly Scoping scoping = new();

    public static Query Apply(Query query, Variable parameter) => DeepStack.Run(query.Depth, () => ApplyHere(query, parameter));

    private static Query ApplyHere(Query query, Variable parameter)
    {
        var pass = new JoinParameterValues(parameter);
        Pattern pattern = pass.Apply(query.Pattern);
        bool inTemplate = query switch
        {
            ConstructQuery construct => construct.Template.Any(q => pass.Reads(q.Subject, q.Predicate, q.Object, q.Graph)),
            DescribeQuery describe => pass.Reads([.. describe.Resources]),
            JsonQuery json => json.Members.Any(member => pass.Reads(member.Value)),
            _ => false,
        };
        bool needsValues = query is not SelectQuery && (inTemplate || pass.Mentions(pattern));
        return query with { Pattern = needsValues ? pass.Prepend(pattern) : pattern };
    }

    protected override Pattern Rewrite(Pattern pattern) =>
        pattern is Project project && (project.Variables.Contains(parameter) || Mentions(project.Input))
            ? project with { Input = Prepend(project.Input) }
            : pattern;

    private bool Reads(params Node?[] nodes) => nodes.Any(node => scoping.Of(node).Contains(parameter));

    private bool Mentions(Pattern pattern) => scoping.Of(pattern).Mentioned.Contains(parameter);

    private Pattern Prepend(Pattern pattern) => pattern switch
    {
        Slice slice when slice.Input is not (Project or Distinct) => slice with { Input = Prepend(slice.Input) },
        OrderBy order => order with { Input = Prepend(order.Input) },
        Group group => group with { Input = Prepend(group.Input) },
        Filter filter => filter with { Input = Prepend(filter.Input) },
        Extend extend => extend with { Input = Prepend(extend.Input) },
        LeftJoin join => join with { Left = Prepend(join.Left) },
        Minus minus => minus with { Left = Prepend(minus.Left) },
        Lateral lateral => lateral with { Left = Prepend(lateral.Left) },
        Join join => Patterns.Join([Prepend(join.Operands[0]), .. join.Operands.Skip(1)]),
        _ => Patterns.Join([new ParameterValues(parameter), pattern]),
    };
}
