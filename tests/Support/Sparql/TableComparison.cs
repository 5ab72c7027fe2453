using System.Globalization;
using System.Text.RegularExpressions;
using Xunit;

namespace QueryCompiler.Testing;

/// <summary>Compares two SELECT results up to the labels of blank nodes and the order of columns.</summary>
public sealed partial record TableComparison
{
    public bool Ordered { get; init; }

    /// <summary>For REDUCED.</summary>
    public bool IgnoresDuplicates { get; init; }

    /// <summary>The variables whose numbers compare by datatype and value. All other terms must be the same.</summary>
    public IReadOnlyCollection<string> Computed { get; init; } = [];

    /// <summary>The comparison that suits the results of a query.</summary>
    public static TableComparison For(string query) => new()
    {
        Ordered = OrderByClause().IsMatch(query),
        Computed = [.. Assignment().Matches(query).Select(assignment => assignment.Groups[1].Value)],
    };

    public void Check(SelectResult actual, SelectResult expected)
    {
        Assert.Equal(expected.Variables.Order(StringComparer.Ordinal), actual.Variables.Order(StringComparer.Ordinal));
        List<Term[]> found = Rows(actual, expected.Variables);
        List<Term[]> wanted = Rows(expected, expected.Variables);
        if (!(Ordered ? Isomorphism.SameSequence(found, wanted) : Isomorphism.SameBag(found, wanted)))
            Assert.Fail($"The rows of {string.Join(' ', expected.Variables)} differ.\nExpected {Show(wanted)}\nFound {Show(found)}");
    }

    private static string Show(List<Term[]> rows) => $"{rows.Count}:\n{string.Join('\n', rows.Take(50).Select(Spell))}";

    private static string Spell(Term[] row) => string.Join<Term>('\t', row);

    private static Term ByValue(Term term)
    {
        if (term is not Literal literal)
            return term;
        CultureInfo invariant = CultureInfo.InvariantCulture;
        string form = literal.LexicalForm;
        if ((literal.Datatype == Xsd.Integer || literal.Datatype == Xsd.Decimal) && decimal.TryParse(form, invariant, out decimal exact))
            return new Literal(exact.ToString("0.############################", invariant), literal.Datatype);
        if ((literal.Datatype == Xsd.Double || literal.Datatype == Xsd.Float) && double.TryParse(form, invariant, out double approximate))
            return new Literal(approximate.ToString(invariant), literal.Datatype);
        return term;
    }

    private List<Term[]> Rows(SelectResult result, IReadOnlyList<string> variables)
    {
        IEnumerable<Term[]> rows =
            result.Select(row => variables.Select(name => Computed.Contains(name) ? ByValue(row[name]) : row[name]).ToArray());
        return [.. IgnoresDuplicates ? rows.DistinctBy(Spell) : rows];
    }

    // Only the outermost ORDER BY orders the result, and no brace closes after that one.
    [GeneratedRegex(@"\bORDER\s+BY\b[^}]*\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OrderByClause();

    [GeneratedRegex(@"\bAS\s+[?$](\w+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Assignment();
}
