using System.Text.RegularExpressions;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Printing;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Tests;

/// <summary>Short ways to parse a text in which <c>:</c> is a declared prefix.</summary>
internal static partial class Texts
{
    public static ParseOptions Star { get; } = new() { Prefixes = [new("", "http://example.org/")] };

    public static ParseOptions Sparql12 { get; } = Star with { Dialect = Dialect.Sparql12 };

    public static ParseOptions Strict { get; } = Star with { Strict = true };

    public static Query ParseQuery(string text, ParseOptions options = null) => SparqlParser.ParseQuery(text, options ?? Star);

    public static UpdateRequest ParseUpdate(string text, ParseOptions options = null) => SparqlParser.ParseUpdate(text, options ?? Star);

    public static object Parse(string text, ParseOptions options = null) =>
        SparqlParser.IsUpdate(text) ? ParseUpdate(text, options) : ParseQuery(text, options);

    /// <summary>The algebra of a query's pattern, on one line.</summary>
    public static string AlgebraOf(string text, ParseOptions options = null)
    {
        var query = ParseQuery(text, options);
        return new AlgebraPrinter(query.Prefixes).Inline(query.Pattern);
    }

    public static string Write(object parsed) =>
        parsed is Query query ? SparqlWriter.Write(query) : SparqlWriter.Write((UpdateRequest)parsed);

    /// <summary>Joins the lines of a text, and drops the namespace of <c>:</c>.</summary>
    public static string OneLine(string text) => Spaces().Replace(text, " ").Trim().Replace("http://example.org/", "");

    /// <summary>Parses a text that must be refused at the place that it marks with « and ».</summary>
    public static QueryTextException Refusal(string marked, ParseOptions options = null)
    {
        int start = marked.IndexOf('«');
        var error = Should.Throw<QueryTextException>(() => Parse(marked.Replace("«", "").Replace("»", ""), options));
        error.Span.ShouldBe(new SourceSpan(start, marked.IndexOf('»') - start - 1), error.Message);
        return error;
    }

    public static string Repeat(int count, Func<int, string> part, string separator = " ") =>
        string.Join(separator, Enumerable.Range(0, count).Select(part));

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
