using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Planning;

/// <summary>Refuses a parameter that matches nothing. It is almost always misspelt, and would give a wrong answer in silence.</summary>
internal static class ParameterNames
{
    /// <param name="parameters">The names that the caller gave.</param>
    /// <param name="mentions">What the text names.</param>
    /// <param name="kind">What the message calls the text.</param>
    public static void Check(IEnumerable<string> parameters, IReadOnlyList<Mention> mentions, string kind)
    {
        HashSet<string> variables = [.. mentions.Select(mention => mention.Node).OfType<Variable>().Select(variable => variable.Name)];
        if (parameters.FirstOrDefault(name => !variables.Contains(name)) is not { } unknown)
            return;

        string remedy = unknown is ['?' or '$', ..]
            ? " Parameters are named without '?' or '$'."
            : Spelling.Suggest(unknown, variables, name => $"'{name}'");
        throw new ArgumentException($"The {kind} has no variable named '{unknown}'.{remedy}", nameof(parameters));
    }
}
