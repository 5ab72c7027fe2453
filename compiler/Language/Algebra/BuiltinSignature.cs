namespace QueryCompiler.Language.Algebra;

/// <summary>How a function with a keyword is written.</summary>
internal sealed record BuiltinSignature(string Keyword, Builtin Function, int MinArguments, int MaxArguments)
{
    /// <summary>Every keyword, spelt as in the specification. Where a function has two, the usual one comes first.</summary>
    public static IReadOnlyList<BuiltinSignature> All { get; } =
    [
        new("BOUND", Builtin.Bound, 1, 1),
        new("IF", Builtin.If, 3, 3),
        new("COALESCE", Builtin.Coalesce, 0, int.MaxValue),
        new("sameTerm", Builtin.SameTerm, 2, 2),
        new("isIRI", Builtin.IsIri, 1, 1),
        new("isURI", Builtin.IsIri, 1, 1),
        new("isBLANK", Builtin.IsBlank, 1, 1),
        new("isLITERAL", Builtin.IsLiteral, 1, 1),
        new("isNUMERIC", Builtin.IsNumeric, 1, 1),
        new("STR", Builtin.Str, 1, 1),
        new("LANG", Builtin.Lang, 1, 1),
        new("DATATYPE", Builtin.Datatype, 1, 1),
        new("IRI", Builtin.Iri, 1, 1),
        new("URI", Builtin.Iri, 1, 1),
        new("BNODE", Builtin.BNode, 0, 1),
        new("STRDT", Builtin.StrDt, 2, 2),
        new("STRLANG", Builtin.StrLang, 2, 2),
        new("UUID", Builtin.Uuid, 0, 0),
        new("STRUUID", Builtin.StrUuid, 0, 0),
        new("STRLEN", Builtin.StrLen, 1, 1),
        new("SUBSTR", Builtin.Substr, 2, 3),
        new("UCASE", Builtin.UCase, 1, 1),
        new("LCASE", Builtin.LCase, 1, 1),
        new("STRSTARTS", Builtin.StrStarts, 2, 2),
        new("STRENDS", Builtin.StrEnds, 2, 2),
        new("CONTAINS", Builtin.Contains, 2, 2),
        new("STRBEFORE", Builtin.StrBefore, 2, 2),
        new("STRAFTER", Builtin.StrAfter, 2, 2),
        new("ENCODE_FOR_URI", Builtin.EncodeForUri, 1, 1),
        new("CONCAT", Builtin.Concat, 0, int.MaxValue),
        new("LANGMATCHES", Builtin.LangMatches, 2, 2),
        new("REGEX", Builtin.Regex, 2, 3),
        new("REPLACE", Builtin.Replace, 3, 4),
        new("ABS", Builtin.Abs, 1, 1),
        new("ROUND", Builtin.Round, 1, 1),
        new("CEIL", Builtin.Ceil, 1, 1),
        new("FLOOR", Builtin.Floor, 1, 1),
        new("RAND", Builtin.Rand, 0, 0),
        new("NOW", Builtin.Now, 0, 0),
        new("YEAR", Builtin.Year, 1, 1),
        new("MONTH", Builtin.Month, 1, 1),
        new("DAY", Builtin.Day, 1, 1),
        new("HOURS", Builtin.Hours, 1, 1),
        new("MINUTES", Builtin.Minutes, 1, 1),
        new("SECONDS", Builtin.Seconds, 1, 1),
        new("TIMEZONE", Builtin.Timezone, 1, 1),
        new("TZ", Builtin.Tz, 1, 1),
        new("MD5", Builtin.Md5, 1, 1),
        new("SHA1", Builtin.Sha1, 1, 1),
        new("SHA256", Builtin.Sha256, 1, 1),
        new("SHA384", Builtin.Sha384, 1, 1),
        new("SHA512", Builtin.Sha512, 1, 1),
        new("TRIPLE", Builtin.Triple, 3, 3),
        new("SUBJECT", Builtin.Subject, 1, 1),
        new("PREDICATE", Builtin.Predicate, 1, 1),
        new("OBJECT", Builtin.Object, 1, 1),
        new("isTRIPLE", Builtin.IsTriple, 1, 1),
        new("LANGDIR", Builtin.LangDir, 1, 1),
        new("hasLANG", Builtin.HasLang, 1, 1),
        new("hasLANGDIR", Builtin.HasLangDir, 1, 1),
        new("STRLANGDIR", Builtin.StrLangDir, 3, 3),
    ];

    private static readonly Dictionary<string, BuiltinSignature> ByKeyword = All.ToDictionary(signature => signature.Keyword);

    /// <summary>The signature of a keyword spelt as in <see cref="All"/>.</summary>
    public static BuiltinSignature Of(string keyword) => ByKeyword[keyword];

    /// <summary>The signature of a function that is not an operator.</summary>
    public static BuiltinSignature Of(Builtin function) => All.First(signature => signature.Function == function);
}
