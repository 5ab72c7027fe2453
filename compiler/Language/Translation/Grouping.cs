using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Syntax;
using static QueryCompiler.Language.Translation.TranslationContext;

namespace QueryCompiler.Language.Translation;

/// <summary>The keys and aggregates of one query that groups, and its rules for variables: SPARQL 1.1 sections 11.4 and 18.2.4.1.</summary>
internal sealed class Grouping
{
    private readonly TranslationContext _context;
    private readonly Scope _ungrouped;
    private readonly Pattern _input;
    private readonly Scope _keys = new();
    private readonly List<Aggregate> _aggregates = [];
    private readonly Dictionary<SimpleAggregate, Variable> _simpleAggregates = [];

    public Grouping(TranslationContext context, Pattern input, Scope ungrouped, GroupKeySyntax[] keys)
    {
        (_context, _input, _ungrouped) = (context, input, ungrouped);
        foreach (var key in keys)
        {
            var value = new ExpressionTranslator(context).Translate(key.Value);
            var variable = key.Alias is null ? value as Variable ?? context.Hidden("key") : context.Variable(key.Alias);
            if (key.Alias is not null && variable != value)
            {
                if (ungrouped.Contains(variable.Name))
                    throw Error(key.Alias, $"?{variable.Name} is already in scope, so GROUP BY cannot assign it. Choose a new variable.");
                ungrouped.Assign(variable, key.Alias);
            }

            if (variable != value)
                _input = new Extend(_input, variable, value);
            _keys.Add(variable);
            if (!variable.IsHidden)
                Scope.Add(variable);
        }

        Scope.KeepAssignments(ungrouped);
    }

    /// <summary>The variables that a group has a value for: the keys, and those that later clauses add.</summary>
    public Scope Scope { get; } = new();

    /// <summary>
    /// Whether any other variable is an error, as in SELECT, or stands for a sample of its values, as in HAVING and ORDER BY.
    /// </summary>
    public bool RefusesUngrouped { get; set; }

    /// <summary>Whether a query groups, by GROUP BY or by an aggregate alone.</summary>
    public static bool IsUsedBy(TranslationContext context, QuerySyntax query)
    {
        var modifiers = query.Modifiers;
        return modifiers.GroupBy.Length > 0
            || modifiers.Having.Any(HasAggregate)
            || modifiers.OrderBy.Any(key => HasAggregate(key.Value))
            || (query.Form is SelectSyntax select && select.Columns.Any(column => HasAggregate(column.Value)));

        bool HasAggregate(ExpressionSyntax? syntax) => syntax switch
        {
            AggregateSyntax => true,
            ChainSyntax chain => HasAggregate(chain.First) || chain.Rest.Any(operation => HasAggregate(operation.Operand)),
            UnarySyntax unary => HasAggregate(unary.Operand),
            InSyntax membership => HasAggregate(membership.Operand) || membership.Candidates.Any(HasAggregate),
            CallSyntax call => call.Arguments.Any(HasAggregate),
            ExtensionCallSyntax call =>
                context.Options.CustomAggregates.Contains(context.Namespaces.Resolve(call.Name)) || call.Arguments.Values.Any(HasAggregate),
            _ => false,
        };
    }

    /// <summary>The operator, once every clause has added its aggregates.</summary>
    public Group Build() => new(_input, _keys.Variables, _aggregates);

    /// <summary>What a variable outside any aggregate stands for.</summary>
    public Variable Use(VariableSyntax syntax, MentionRole role = MentionRole.Term)
    {
        var variable = _context.Variable(syntax, role);
        string name = variable.Name;
        if (Scope.Contains(name) || _context.Options.Parameters.Contains(name))
            return variable;
        if (RefusesUngrouped)
            throw Error(syntax, $"?{name} has no single value in a group. Add it to GROUP BY, or use an aggregate: SAMPLE(?{name}).");

        return _ungrouped.Contains(name) ? Aggregate(SetFunction.Sample, false, [variable], " ", null) : variable;
    }

    /// <summary>The variable for an aggregate's result. One of a plain variable is computed once, however often it is written.</summary>
    public Variable Aggregate(SetFunction function, bool distinct, Expression[] arguments, string separator, string? iri)
    {
        var simple = iri is null && arguments is [] or [Variable]
            ? new SimpleAggregate(function, distinct, arguments.FirstOrDefault(), separator)
            : null;
        if (simple is not null && _simpleAggregates.TryGetValue(simple, out var known))
            return known;

        var result = _context.Hidden("aggregate");
        _aggregates.Add(new(result, function, distinct, arguments) { Separator = separator, Iri = iri });
        if (simple is not null)
            _simpleAggregates[simple] = result;
        return result;
    }

    private sealed record SimpleAggregate(SetFunction Function, bool Distinct, Expression? Argument, string Separator);
}
