using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Xunit;

namespace QueryCompiler.Testing;

/// <summary>
/// Compares an output with the expected one, up to the labels of blank nodes. Numbers compare by datatype and value, unless
/// <paramref name="inputs"/> spells that very form in quotes.
/// </summary>
public sealed partial class OutputComparison(string inputs) : IEqualityComparer<Term>
{
    public void Check(string mode, string actual, string expected)
    {
        bool same = mode switch
        {
            "json" => JsonNode.DeepEquals(JsonNode.Parse(actual), JsonNode.Parse(expected)),
            "xml" => Outline(XElement.Parse(actual)) == Outline(XElement.Parse(expected)),
            "quads" => Isomorphism.SameBag(Quads(actual), Quads(expected), this),
            _ => SameResults(Results(actual), Results(expected), ordered: mode == "ordered-rows"),
        };
        Assert.True(same, $"Expected:\n{expected}\nFound:\n{actual}");
    }

    public bool Equals(Term x, Term y) => ByValue(x) == ByValue(y);

    public int GetHashCode(Term obj) => ByValue(obj).GetHashCode();

    private static List<Term[]> Quads(string text) =>
    [
        .. RdfReader.Parse(text, RdfFormat.NQuads, new() { DecodeTripleIris = false })
            .Select(quad => new[] { quad.Subject, quad.Predicate, quad.Object, quad.Graph }),
    ];

    private static QueryResult Results(string text) => ResultReader.Read(
        new MemoryStream(Encoding.UTF8.GetBytes(text)),
        text.TrimStart().StartsWith('{') ? ResultFormat.SparqlJson : ResultFormat.Tsv,
        new() { DecodeTripleIris = false });

    /// <summary>The tree as text, without its layout and with the bindings of a row in a fixed order.</summary>
    private static string Outline(XElement element)
    {
        IEnumerable<string> attributes =
            element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).Select(attribute => $"{attribute}");
        IEnumerable<string> children = element.HasElements ? element.Elements().Select(Outline) : [element.Value.Trim()];
        if (element.Name.LocalName == "result")
            children = children.Order(StringComparer.Ordinal);
        return $"({element.Name} {string.Join(' ', attributes.Order(StringComparer.Ordinal).Concat(children))})";
    }

    [GeneratedRegex(@"^\+?(?<sign>-?)(?=\.?\d)(?<whole>\d*)\.?(?<fraction>\d*)(?:[eE](?<exponent>[+-]?\d+))?$")]
    private static partial Regex NumberForm();

    private bool SameResults(QueryResult actual, QueryResult expected, bool ordered)
    {
        if (actual is not SelectResult found || expected is not SelectResult wanted)
            return (actual as AskResult)?.Value == (expected as AskResult)?.Value;
        return found.Variables.ToHashSet().SetEquals(wanted.Variables)
            && (ordered ? Isomorphism.SameSequence(Rows(found), Rows(wanted), this) : Isomorphism.SameBag(Rows(found), Rows(wanted), this));

        List<Term[]> Rows(SelectResult rows) => [.. rows.Select(row => wanted.Variables.Select(name => row[name]).ToArray())];
    }

    /// <summary>A number as its significant digits and its power of ten, which are exact at any size.</summary>
    private Term ByValue(Term term)
    {
        if (term is not Literal literal
            || !new[] { Xsd.Integer, Xsd.Decimal, Xsd.Double, Xsd.Float }.Contains(literal.Datatype)
            || NumberForm().Match(literal.LexicalForm) is not { Success: true, Groups: var parts })
        {
            return term;
        }

        string digits = (parts["whole"].Value + parts["fraction"].Value).TrimStart('0');
        int written = parts["exponent"].Success ? int.Parse(parts["exponent"].Value, CultureInfo.InvariantCulture) : 0;
        int power = digits.Length == 0 ? 0 : written + digits.Length - parts["fraction"].Length;

        // A form that the input spells must come out so, but still equals its own value where that is how it is written plainly.
        bool isPlain = PlainForm().IsMatch(literal.LexicalForm);
        return !isPlain && inputs.Contains($"\"{literal.LexicalForm}\"")
            ? term
            : new Literal($"{parts["sign"].Value}0.{digits.TrimEnd('0')}*10^{power}", literal.Datatype);
    }

    [GeneratedRegex(@"^-?(0|[1-9]\d*)(\.\d*[1-9])?$")]
    private static partial Regex PlainForm();
}
