using System.Text.RegularExpressions;
using QueryCompiler.Language.Algebra;
using static QueryCompiler.Tests.Reference.LiteralValues;

namespace QueryCompiler.Tests.Reference;

/// <summary>The operators and functions that generated queries use, sections 17.3 and 17.4. Null is an error.</summary>
internal static class Builtins
{
    public static Term? Apply(Builtin function, Term[] terms) => function switch
    {
        Builtin.Equal => Boolean(Comparison.Equal(terms[0], terms[1])),
        Builtin.NotEqual => Boolean(!Comparison.Equal(terms[0], terms[1])),
        Builtin.Less => Boolean(Comparison.Holds(terms[0], terms[1], order => order < 0)),
        Builtin.LessOrEqual => Boolean(Comparison.Holds(terms[0], terms[1], order => order <= 0)),
        Builtin.Greater => Boolean(Comparison.Holds(terms[0], terms[1], order => order > 0)),
        Builtin.GreaterOrEqual => Boolean(Comparison.Holds(terms[0], terms[1], order => order >= 0)),

        Builtin.Add => Compute(terms, numbers => numbers[0].Add(numbers[1])),
        Builtin.Subtract when terms.All(term => Of(term) is Moment) => throw new NoVerdictException("no durations"),
        Builtin.Subtract => Compute(terms, numbers => numbers[0].Subtract(numbers[1])),
        Builtin.Multiply => Compute(terms, numbers => numbers[0].Multiply(numbers[1])),
        Builtin.Divide => Compute(terms, numbers => numbers[0].Divide(numbers[1])),
        Builtin.UnaryPlus => Compute(terms, numbers => numbers[0]),
        Builtin.UnaryMinus => Compute(terms, numbers => numbers[0].Map(decimal.Negate, value => -value)),
        Builtin.Abs => Compute(terms, numbers => numbers[0].Map(Math.Abs, Math.Abs)),
        Builtin.Floor => Compute(terms, numbers => numbers[0].Map(Math.Floor, Math.Floor)),
        Builtin.Ceil => Compute(terms, numbers => numbers[0].Map(Math.Ceiling, Math.Ceiling)),
        Builtin.Year => Of(terms[0]) is Moment moment ? Numeric.Integer(moment.Instant.Year).ToLiteral() : null,

        Builtin.SameTerm => Boolean(terms[0] == terms[1]),
        Builtin.IsIri => Boolean(terms[0] is Iri),
        Builtin.IsBlank => Boolean(terms[0] is BlankNode),
        Builtin.IsLiteral => Boolean(terms[0] is Literal),
        Builtin.IsNumeric => Boolean(Of(terms[0]) is Numeric),
        Builtin.Str => Str(terms[0]) is { } text ? new Literal(text) : null,
        Builtin.Lang => terms[0] is Literal literal ? new Literal(literal.Language ?? "") : null,
        Builtin.Datatype => (terms[0] as Literal)?.Datatype,
        Builtin.StrDt => Of(terms[0]) is string form && terms[1] is Iri datatype ? new Literal(form, datatype) : null,
        Builtin.BNode when terms is [] => new BlankNode(),

        Builtin.StrLen => OnStrings(terms, texts => Numeric.Integer(CodePoints(texts[0].LexicalForm).Length).ToLiteral()),
        Builtin.UCase => OnStrings(terms, texts => Tagged(texts[0].LexicalForm.ToUpperInvariant(), texts[0].Language)),
        Builtin.LCase => OnStrings(terms, texts => Tagged(texts[0].LexicalForm.ToLowerInvariant(), texts[0].Language)),
        Builtin.Concat => OnStrings(terms, texts => Tagged(
            string.Concat(texts.Select(text => text.LexicalForm)),
            texts.Select(text => text.Language).Distinct().ToList() is [var common] ? common : null)),
        Builtin.Contains => Search(terms, (text, part) => text.Contains(part, StringComparison.Ordinal)),
        Builtin.StrStarts => Search(terms, (text, part) => text.StartsWith(part, StringComparison.Ordinal)),
        Builtin.StrEnds => Search(terms, (text, part) => text.EndsWith(part, StringComparison.Ordinal)),
        Builtin.LangMatches => Of(terms[0]) is string tag && Of(terms[1]) is string range
            ? Boolean(range == "*" ? tag != "" : (tag + "-").StartsWith(range + "-", StringComparison.OrdinalIgnoreCase))
            : null,
        Builtin.Regex when terms.Length == 2 || Of(terms[2]) is "i" => OnStrings(terms, texts => Boolean(Regex.IsMatch(
            texts[0].LexicalForm,
            texts[1].LexicalForm,
            RegexOptions.CultureInvariant | (terms.Length == 2 ? 0 : RegexOptions.IgnoreCase)))),

        Builtin.Triple => Quote(terms[0], terms[1], terms[2]),
        Builtin.IsTriple => Boolean(terms[0] is TripleTerm),
        Builtin.Subject => (terms[0] as TripleTerm)?.Subject,
        Builtin.Predicate => (terms[0] as TripleTerm)?.Predicate,
        Builtin.Object => (terms[0] as TripleTerm)?.Object,
        _ => throw new NoVerdictException($"no function {function}"),
    };

    /// <summary>The triple of these terms, or null if they do not make one.</summary>
    public static TripleTerm? Quote(Term? subject, Term? predicate, Term? @object) =>
        subject is not (null or Literal) && predicate is Iri iri && @object is not null ? new TripleTerm(subject, iri, @object) : null;

    public static Term[] Parts(TripleTerm triple) => [triple.Subject, triple.Predicate, triple.Object];

    public static int[] CodePoints(string text) => [.. text.EnumerateRunes().Select(rune => rune.Value)];

    public static string? Str(Term? term) => (term as Iri)?.Value ?? (term as Literal)?.LexicalForm;

    private static Literal? Compute(Term[] terms, Func<Numeric[], Numeric?> operation) =>
        terms.Select(Of).OfType<Numeric>().ToArray() is var numbers && numbers.Length == terms.Length
            ? operation(numbers)?.ToLiteral()
            : null;

    private static Literal? OnStrings(Term[] terms, Func<Literal[], Literal?> operation) =>
        terms.Any(term => term is Literal { Direction: not BaseDirection.None }) ? throw new NoVerdictException("no base directions")
        : terms.All(term => term is Literal { Language: not null } || Of(term) is string) ? operation([.. terms.Cast<Literal>()])
        : null;

    /// <summary>The arguments must be compatible, section 17.4.3.1.2.</summary>
    private static Literal? Search(Term[] terms, Func<string, string, bool> test) => OnStrings(terms, texts =>
        texts[1].Language is null || texts[1].Language == texts[0].Language
            ? Boolean(test(texts[0].LexicalForm, texts[1].LexicalForm))
            : null);

    private static Literal Tagged(string text, string? language) => language is null ? new(text) : new(text, language);
}
