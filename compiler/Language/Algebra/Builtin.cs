namespace QueryCompiler.Language.Algebra;

/// <summary>The operators and keyword functions of SPARQL.</summary>
internal enum Builtin
{
    // Operators
    Not,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    UnaryPlus,
    UnaryMinus,

    // Functional forms, section 17.4.1
    Bound,
    If,
    Coalesce,
    SameTerm,

    // Terms, section 17.4.2
    IsIri,
    IsBlank,
    IsLiteral,
    IsNumeric,
    Str,
    Lang,
    Datatype,
    Iri,
    BNode,
    StrDt,
    StrLang,
    Uuid,
    StrUuid,

    // Strings, section 17.4.3
    StrLen,
    Substr,
    UCase,
    LCase,
    StrStarts,
    StrEnds,
    Contains,
    StrBefore,
    StrAfter,
    EncodeForUri,
    Concat,
    LangMatches,
    Regex,
    Replace,

    // Numbers, section 17.4.4
    Abs,
    Round,
    Ceil,
    Floor,
    Rand,

    // Dates and times, section 17.4.5
    Now,
    Year,
    Month,
    Day,
    Hours,
    Minutes,
    Seconds,
    Timezone,
    Tz,

    // Hashes, section 17.4.6
    Md5,
    Sha1,
    Sha256,
    Sha384,
    Sha512,

    // RDF-star and SPARQL 1.2
    Triple,
    Subject,
    Predicate,
    Object,
    IsTriple,
    LangDir,
    HasLang,
    HasLangDir,
    StrLangDir,
}
