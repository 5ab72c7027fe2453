using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Emitter.Expressions;

/// <summary>
/// The runtime's functions, as tables. Among the signatures of the right length, the last whose first parameter has
/// the kind of the first argument is chosen, or else the first.
/// </summary>
internal static class Signatures
{
    private const ValueKind Term = ValueKind.TermId;
    private const ValueKind Truth = ValueKind.Truth;
    private const ValueKind Number = ValueKind.Number;
    private const ValueKind Text = ValueKind.Text;

    /// <summary><c>CONTAINS(LCASE(a), b)</c> as one call.</summary>
    public static Signature LowerContains { get; } = new(Truth, "Strings.LowerContains({0}, {1}, $buffer)", Text, Text);

    /// <summary>The signatures of a keyword function. The forms that the emitter writes itself have none.</summary>
    public static Signature[] Of(Builtin function) => function switch
    {
        Builtin.UnaryPlus => [new(Number, "Arithmetic.Plus({0})", Number)],
        Builtin.UnaryMinus => [new(Number, "Arithmetic.Negate(evaluator, {0})", Number)],
        Builtin.Abs or Builtin.Round or Builtin.Ceil or Builtin.Floor => [new(Number, $"Arithmetic.{function}({{0}})", Number)],
        Builtin.Rand => [new(Number, "Arithmetic.Rand()")],
        Builtin.IsNumeric => [new(Truth, "Arithmetic.IsNumeric({0})", Number)],

        Builtin.SameTerm => [new(Truth, "Compare.SameTerm({0}, {1})", Term, Term)],
        Builtin.IsLiteral => [new(Truth, "TermFunctions.IsLiteral({0})", Term)],
        Builtin.IsIri or Builtin.IsBlank or Builtin.IsTriple or Builtin.HasLang or Builtin.HasLangDir =>
            [new(Truth, $"TermFunctions.{function}(evaluator, {{0}})", Term)],
        Builtin.Lang or Builtin.LangDir => [new(Text, $"TermFunctions.{function}(evaluator, {{0}})", Term)],
        Builtin.Datatype or Builtin.Subject or Builtin.Predicate or Builtin.Object =>
            [new(Term, $"TermFunctions.{function}(evaluator, {{0}})", Term)],
        Builtin.Str =>
        [
            new(Text, "Text.Str(evaluator, {0}, $buffer)", Term),
            new(Text, "Text.Str(evaluator, {0}, $buffer)", Number),
            new(Text, "Text.Str({0})", Text),
        ],
        Builtin.Iri => [new(Term, "TermFunctions.Iri(evaluator, {0})", Term), new(Term, "TermFunctions.Iri(evaluator, {0})", Text)],
        Builtin.BNode => [new(Term, "TermFunctions.BNode(evaluator)"), new(Term, "TermFunctions.BNode(evaluator, {0})", Term)],
        Builtin.StrDt => [new(Term, "TermFunctions.StrDt(evaluator, {0}, {1})", Text, Term)],
        Builtin.StrLang => [new(Text, "TermFunctions.StrLang({0}, {1})", Text, Text)],
        Builtin.StrLangDir => [new(Text, "TermFunctions.StrLangDir({0}, {1}, {2}, $buffer)", Text, Text, Text)],
        Builtin.Uuid => [new(Term, "TermFunctions.Uuid(evaluator)")],
        Builtin.StrUuid => [new(Text, "TermFunctions.StrUuid($buffer)")],
        Builtin.Triple => [new(Term, "TermFunctions.Triple(evaluator, {0}, {1}, {2})", Term, Term, Term)],

        Builtin.StrLen => [new(Number, "Strings.Length({0})", Text)],
        Builtin.Substr =>
        [
            new(Text, "Strings.Substring({0}, {1})", Text, Number),
            new(Text, "Strings.Substring({0}, {1}, {2})", Text, Number, Number),
        ],
        Builtin.UCase => [new(Text, "Strings.Upper({0}, $buffer)", Text)],
        Builtin.LCase => [new(Text, "Strings.Lower({0}, $buffer)", Text)],
        Builtin.StrStarts => [new(Truth, "Strings.StartsWith({0}, {1})", Text, Text)],
        Builtin.StrEnds => [new(Truth, "Strings.EndsWith({0}, {1})", Text, Text)],
        Builtin.Contains or Builtin.LangMatches => [new(Truth, $"Strings.{function}({{0}}, {{1}})", Text, Text)],
        Builtin.StrBefore => [new(Text, "Strings.Before({0}, {1})", Text, Text)],
        Builtin.StrAfter => [new(Text, "Strings.After({0}, {1})", Text, Text)],
        Builtin.EncodeForUri => [new(Text, "Strings.EncodeForUri({0}, $buffer)", Text)],
        Builtin.Concat => [new(Text, "Strings.Concat()")],
        Builtin.Regex =>
        [
            new(Truth, "$regex.IsMatch({0}, {1})", Text, Term),
            new(Truth, "$regex.IsMatch({0}, {1}, {2})", Text, Term, Term),
        ],
        Builtin.Replace =>
        [
            new(Text, "$regex.Replace({0}, {1}, {2}, $buffer)", Text, Term, Text),
            new(Text, "$regex.Replace({0}, {1}, {2}, {3}, $buffer)", Text, Term, Text, Term),
        ],
        Builtin.Md5 or Builtin.Sha1 or Builtin.Sha256 or Builtin.Sha384 or Builtin.Sha512 =>
            [new(Text, $"Hashes.{function}({{0}}, $buffer)", Text)],

        Builtin.Now => [new(Term, "Dates.Now(evaluator)")],
        Builtin.Year or Builtin.Month or Builtin.Day or Builtin.Hours or Builtin.Minutes or Builtin.Seconds =>
            [new(Number, $"Dates.{function}(evaluator, {{0}})", Term)],
        Builtin.Timezone => [new(Term, "Dates.Timezone(evaluator, {0})", Term)],
        Builtin.Tz => [new(Text, "Dates.Tz(evaluator, {0}, $buffer)", Term)],
        _ => [],
    };

    /// <summary>The signatures of a cast or a <c>math:</c> function. Any other IRI has none.</summary>
    public static Signature[] Of(string iri) =>
        iri.StartsWith(Vocabulary.Xsd, StringComparison.Ordinal) ? OfCast(iri.Substring(Vocabulary.Xsd.Length))
        : iri.StartsWith(Vocabulary.Math, StringComparison.Ordinal) ? OfMath(iri.Substring(Vocabulary.Math.Length))
        : [];

    private static Signature[] OfCast(string name) => name switch
    {
        "string" => [new(Text, "Casts.ToText(evaluator, {0}, $buffer)", Number), new(Text, "Text.Str({0})", Text)],
        "boolean" => [new(Truth, "Casts.ToBoolean(evaluator, {0})", Number)],
        "integer" or "decimal" or "float" or "double" =>
        [
            new(Number, $"Casts.To{Capitalized(name)}(evaluator, {{0}})", Number),
            new(Number, $"Casts.To{Capitalized(name)}({{0}})", Text),
        ],
        "long" or "int" or "short" or "byte" or "unsignedLong" or "unsignedInt" or "unsignedShort" or "unsignedByte"
            or "nonNegativeInteger" or "positiveInteger" or "nonPositiveInteger" or "negativeInteger"
            or "dateTime" or "dateTimeStamp" or "date" or "time" or "gYear" or "gYearMonth" or "gMonth" or "gMonthDay" or "gDay"
            or "duration" or "dayTimeDuration" or "yearMonthDuration" or "anyURI" =>
            [new(Term, "Casts.To(evaluator, $name, {0})", Number), new(Term, "Casts.To(evaluator, $name, {0})", Text)],
        _ => [],
    };

    private static Signature[] OfMath(string name) => name switch
    {
        "pi" => [new(Number, "MathFunctions.Pi()")],
        "exp" or "exp10" or "log" or "log10" or "sqrt" or "sin" or "cos" or "tan" or "asin" or "acos" or "atan" =>
            [new(Number, $"MathFunctions.{Capitalized(name)}({{0}})", Number)],
        "pow" or "atan2" => [new(Number, $"MathFunctions.{Capitalized(name)}({{0}}, {{1}})", Number, Number)],
        _ => [],
    };

    private static string Capitalized(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);
}
