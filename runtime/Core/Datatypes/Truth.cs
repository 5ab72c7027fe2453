using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// True, false or an error: the logic of SPARQL 1.1 section 17.2. C#'s <c>&amp;&amp;</c> and <c>||</c> short-circuit on it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Truth
{
    // 0 is false and 1 is true. Both 2 and 3 are the error, so that negation flips one bit.
    private readonly int state;

    private Truth(int state) => this.state = state;

    /// <summary>The error.</summary>
    public static Truth Error => new(2);

    /// <summary>Whether this is true, which is what FILTER asks.</summary>
    public bool IsTrue => state == 1;

    /// <summary>Whether this is false, as opposed to true or an error.</summary>
    public bool IsFalse => state == 0;

    internal bool IsError => state > 1;

    /// <summary>True or false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Truth(bool value) => new(value ? 1 : 0);

    /// <summary>Whether <c>||</c> can stop here.</summary>
    public static bool operator true(Truth value) => value.IsTrue;

    /// <summary>Whether <c>&amp;&amp;</c> can stop here.</summary>
    public static bool operator false(Truth value) => value.IsFalse;

    /// <summary>Negation, which keeps an error.</summary>
    public static Truth operator !(Truth value) => new(value.state ^ 1);

    /// <summary>Conjunction, in which false outweighs an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth operator &(Truth left, Truth right) => left.IsTrue || right.IsFalse ? right : left;

    /// <summary>Disjunction, in which true outweighs an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth operator |(Truth left, Truth right) => left.IsFalse || right.IsTrue ? right : left;

    /// <summary>The effective boolean value of a term, section 17.2.2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Of(Evaluator evaluator, TermId term) => term.Tag == IdTag.Boolean ? term.Payload != 0 : OfOther(evaluator, term);

    /// <summary>The effective boolean value of the result of arithmetic.</summary>
    public static Truth Of(Evaluator evaluator, Number number) => number.IsNumeric ? number.IsNonZero : Of(evaluator, number.OtherTerm);

    /// <summary>The effective boolean value of a string.</summary>
    public static Truth Of(Evaluator evaluator, Text text) =>
        text.IsError || (text.HasLanguage && evaluator.Version == RdfVersion.Rdf12) ? Error : !text.Utf8.IsEmpty;

    /// <summary>The <c>xsd:boolean</c>, or no term for an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermId ToTerm() => IsError ? default : TermId.Boolean(IsTrue);

    /// <summary>Reads the lexical form of an <c>xsd:boolean</c>.</summary>
    internal static Truth Parse(ReadOnlySpan<byte> text) =>
        text.SequenceEqual("true"u8) || text.SequenceEqual("1"u8) ? true
        : text.SequenceEqual("false"u8) || text.SequenceEqual("0"u8) ? false
        : Error;

    private static Truth OfOther(Evaluator evaluator, TermId term)
    {
        TermKind kind = evaluator.Terms.KindOf(term);
        if (kind is TermKind.String or TermKind.LangString)
            return Of(evaluator, Text.Of(evaluator, term));
        if (kind != TermKind.Boolean && !NumberSyntax.IsNumeric(kind))
            return Error;

        Truth value = kind == TermKind.Boolean ? Parse(evaluator.Terms.Stored(term).Text)
            : Number.Of(evaluator, term) is { IsNumeric: true } number ? number.IsNonZero
            : Error;

        // An ill-typed boolean or number is false in SPARQL 1.1, and an error in 1.2.
        return evaluator.Version == RdfVersion.Rdf12 ? value : value.IsTrue;
    }
}
