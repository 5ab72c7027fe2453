using System.Text;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;

namespace QueryCompiler.Planning;

/// <summary>
/// A query's text with its IRIs and literals cut out. What is left in their place is all that a plan can depend on, apart from
/// counts: the type of each, and which of them are equal. Texts with the same outline can therefore share a plan.
/// </summary>
internal sealed class QueryOutline
{
    private QueryOutline(string key, List<Node> constants) => (Key, Constants) = (key, constants);

    public string Key { get; }

    /// <summary>The distinct constants that were cut out, in text order.</summary>
    public IReadOnlyList<Node> Constants { get; }

    /// <summary>The outline, or null for a query whose constants also end up elsewhere, in the text that a SERVICE is sent.</summary>
    public static QueryOutline? Of(string text, Query query)
    {
        if (query.Pattern.Contains(pattern => pattern is Service))
            return null;
        var key = new StringBuilder(text.Length);
        Dictionary<Node, int> numbers = [];
        List<Node> constants = [];
        int position = 0;
        foreach ((Node node, MentionRole role, var span) in query.Mentions)
        {
            // The planner reads true and false. A mention that starts inside the last one is a literal's datatype.
            if (node is Variable or LiteralNode { Datatype: Vocabulary.Boolean } || role == MentionRole.Function || span.Start < position)
                continue;
            if (numbers.TryAdd(node, constants.Count))
                constants.Add(node);

            // Each stretch is led by its length, so that no text can pass for a cut.
            key.Append(span.Start - position).Append(':').Append(text, position, span.Start - position).Append(numbers[node]);
            if (node is LiteralNode literal)
                key.Append('^').Append(literal.Datatype.Length).Append(':').Append(literal.Datatype).Append(literal.Language);
            key.Append(';');
            position = span.End;
        }

        return new(key.Append('.').Append(text, position, text.Length - position).ToString(), constants);
    }
}
