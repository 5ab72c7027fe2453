using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.Updates;

/// <summary>INSERT DATA and DELETE DATA, SPARQL 1.1 Update sections 3.1.1 and 3.1.2.</summary>
internal sealed class DataAction(IReadOnlyList<StatementTemplate> quads, bool inserts) : UpdateAction(silent: false)
{
    private string[]? variables;

    internal override string Title => inserts ? "INSERT DATA" : "DELETE DATA";

    internal override void Apply(UpdateContext context)
    {
        string[] names = context.Parameters is null ? [] : variables ??= [.. quads.SelectMany(quad => quad.Variables).Distinct()];
        Apply(context, names, []);
    }

    /// <summary>
    /// Applies the quads once for each combination of the values of the parameters that <paramref name="solution"/> still lacks.
    /// </summary>
    private void Apply(UpdateContext context, ReadOnlySpan<string> names, Dictionary<string, Term> solution)
    {
        for (; names is [var name, .. var rest]; names = rest)
        {
            object? given = context.Parameters!.Find(name);
            if (given is Term term)
                solution[name] = term;
            if (given is not Term[] values)
                continue;
            foreach (Term value in values)
            {
                solution[name] = value;
                Apply(context, rest, solution);
            }

            return;
        }

        Write(context, solution);
    }

    private void Write(UpdateContext context, Dictionary<string, Term> solution)
    {
        var blankNodes = new FreshBlankNodes();
        Func<string, Term?> valueOf = solution.GetValueOrDefault;
        foreach (StatementTemplate template in quads)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (template.Fill(valueOf, blankNodes, context.RdfVersion) is not { } quad)
            {
                // A null parameter leaves its statement out. To drop one that has all its values would lose data in silence.
                if (inserts && template.Variables.All(solution.ContainsKey))
                    throw Illegal(template, solution);
            }
            else if (inserts)
                context.Transaction.Add(quad);
            else
                context.Transaction.Remove(quad);
        }
    }

    private static InvalidOperationException Illegal(StatementTemplate template, Dictionary<string, Term> solution)
    {
        IEnumerable<string> values = template.Variables.Distinct().Select(name => $"${name} = {solution[name]}");
        return new($"A statement is not legal RDF with {string.Join(", ", values)}.");
    }
}
