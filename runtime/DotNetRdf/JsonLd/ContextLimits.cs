using Newtonsoft.Json.Linq;
using QueryCompiler.Formats;

namespace QueryCompiler.DotNetRdf;

/// <summary>
/// Bounds the terms of a JSON-LD context. Each use of a term copies its IRI, and dotNetRDF recurses from a term to those that its
/// definition uses, so that a long chain of them would overflow the stack.
/// </summary>
internal sealed class ContextLimits
{
    private readonly JObject context;
    private readonly Dictionary<string, int> heights = [];

    private ContextLimits(JObject context) => this.context = context;

    /// <summary>Checks the value of a <c>@context</c> member.</summary>
    public static void Check(JToken contexts)
    {
        foreach (JObject context in (contexts as JArray)?.OfType<JObject>() ?? new[] { contexts }.OfType<JObject>())
        {
            var limits = new ContextLimits(context);
            foreach (JProperty term in context.Properties())
                limits.HeightOf(term.Name, depth: 0);
        }
    }

    /// <summary>The number of terms in the longest chain of definitions that starts at a name.</summary>
    private int HeightOf(string name, int depth)
    {
        if (context[name] is not { } definition)
            return 0;

        // A term counts as 0 while it is measured. That ends a cycle, which dotNetRDF reports.
        if (heights.TryAdd(name, 0))
        {
            IEnumerable<string> used = depth < JsonLdText.MaxNesting ? NamesIn(name, definition) : [];
            heights[name] = 1 + used.Select(other => HeightOf(other, depth + 1)).DefaultIfEmpty().Max();
        }

        return depth + heights[name] <= JsonLdText.MaxNesting
            ? heights[name]
            : throw new FormatException($"Terms of a context build on each other deeper than the limit of {JsonLdText.MaxNesting} levels.");
    }

    /// <summary>The terms and prefixes that a definition may refer to.</summary>
    private static IEnumerable<string> NamesIn(string term, JToken definition)
    {
        IEnumerable<JToken> values = definition is JObject expanded ? expanded.PropertyValues() : [definition];
        foreach (string text in values.Where(value => value.Type == JTokenType.String).Select(value => (string)value!).Append(term))
        {
            yield return text.Length <= FormatLimits.MaxNamespaceBytes ? text : throw new FormatException(FormatLimits.NamespaceTooLong);
            yield return text.Split(':')[0];
        }
    }
}
