using System.Collections;
using System.Text;
using System.Text.Json.Nodes;
using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler;

/// <summary>
/// The objects of a JSON query, one for each solution. They stream: the query runs while it is enumerated, and runs again each time.
/// </summary>
/// <remarks>
/// Valid numbers and booleans become JSON numbers, exact at any size, and booleans. An unbound variable is null, and a triple term an
/// object with <c>subject</c>, <c>predicate</c> and <c>object</c>. Any other term is a string: the IRI, <c>_:</c> and the label, or the
/// lexical form.
/// </remarks>
public sealed class JsonQueryResult : QueryResult, IEnumerable<JsonObject>
{
    /// <summary>The variables of <paramref name="members"/> are the keys.</summary>
    internal JsonQueryResult(SelectResult members) => Members = members;

    internal SelectResult Members { get; }

    /// <summary>Runs the query to its end, and returns all objects as one array.</summary>
    public JsonArray ToJsonArray() => new([.. this]);

    /// <inheritdoc/>
    public IEnumerator<JsonObject> GetEnumerator()
    {
        IReadOnlyList<string> keys = Members.Variables;
        var buffer = new ByteBuffer();
        using RowCursor cursor = Members.Open();
        while (cursor.MoveNext())
        {
            buffer.Clear();
            var members = new JsonObject();
            for (int column = 0; column < keys.Count; column++)
                members.Add(keys[column], ToNode(cursor.View(column, buffer), buffer));
            yield return members;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static JsonNode? ToNode(Utf8Term term, ByteBuffer buffer)
    {
        switch (term.Kind)
        {
            case TermKind.None:
                return null;
            case TermKind.BlankNode:
                return "_:" + Encoding.UTF8.GetString(term.Text);
            case TermKind.Triple:
                term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
                return new JsonObject
                {
                    ["subject"] = ToNode(subject, buffer),
                    ["predicate"] = ToNode(predicate, buffer),
                    ["object"] = ToNode(@object, buffer),
                };
            default:
                // A parsed number keeps its digits, and converts to any numeric type that can hold it.
                ReadOnlySpan<byte> token = JsonScalars.TokenOf(term, buffer);
                return token.IsEmpty ? Encoding.UTF8.GetString(term.Text) : JsonNode.Parse(token);
        }
    }
}
