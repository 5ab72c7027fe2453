using QueryCompiler.Generators.Diagnostics;
using QueryCompiler.Generators.Model;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Checks;

/// <summary>Finds misspelt variables and parameters. SPARQL accepts them, and answers with nothing or with too much.</summary>
internal static class VariableChecks
{
    public static void Check(QueryMethod method, Request request, List<Finding> findings)
    {
        var boundness = new Boundness([]);
        string[] parameters = [.. method.Parameters.Where(parameter => parameter.BindsVariable).Select(parameter => parameter.Name)];
        HashSet<string> bound =
        [
            .. parameters,
            .. request.Queries.SelectMany(query => Boundness.Parts(query.Pattern, _ => true))
                .SelectMany(part => boundness.Introduced(part))
                .Where(variable => !variable.IsHidden)
                .Select(variable => variable.Name),
        ];
        HashSet<string> returned =
            request.Query is { } outermost ? [.. parameters, .. boundness.Possible(outermost.Pattern).Select(v => v.Name)] : [];

        HashSet<string> mentioned = [], reported = [];
        foreach (Mention mention in request.Mentions)
        {
            if (mention.Node is not Variable { Name: var name })
                continue;
            mentioned.Add(name);
            bool isSelected = mention.Role == MentionRole.Projected && request.Query is SelectQuery or JsonQuery;
            if ((isSelected ? returned : bound).Contains(name) || !reported.Add(name))
                continue;
            string message = bound.Contains(name)
                ? $"?{name} is selected, but is bound only in a part of the query whose variables stay there."
                : $"?{name} is {(isSelected ? "selected" : "used")} but never bound.{Spelling.Suggest(name, bound, other => "?" + other)}";
            findings.Add(new(Catalogue.NeverBound, Place.InText(mention.Span), message));
        }

        foreach (string name in parameters.Where(name => !mentioned.Contains(name)))
        {
            string suggestion = Spelling.Suggest(name, mentioned, other => $"'{other}'");
            findings.Add(new(Catalogue.UnusedParameter, Place.Parameter(name),
                $"The query has no variable ?{name}, so the parameter does nothing.{suggestion}"));
        }
    }
}
