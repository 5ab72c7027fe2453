using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>A string literal as borrowed UTF-8, with or without a language, or an error. The default is the error.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Text
{
    private readonly bool isString;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Text(ReadOnlySpan<byte> utf8, ReadOnlySpan<byte> language = default)
    {
        Utf8 = utf8;
        Language = language;
        isString = true;
    }

    /// <summary>The error.</summary>
    public static Text Error => default;

    internal ReadOnlySpan<byte> Utf8 { get; }

    /// <summary>The tag, with <c>--ltr</c> or <c>--rtl</c> if there is a direction. Empty for an <c>xsd:string</c>.</summary>
    internal ReadOnlySpan<byte> Language { get; }

    internal bool IsError => !isString;

    internal bool HasLanguage => !Language.IsEmpty;

    /// <summary>Whether this is an <c>xsd:string</c>, which SPARQL also calls a simple literal.</summary>
    internal bool IsSimple => isString && Language.IsEmpty;

    /// <summary>Reads a string literal in place. Any other term is an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Text Of(Evaluator evaluator, TermId term)
    {
        if (term.Tag != IdTag.Literal)
            return Error;
        Utf8Term stored = evaluator.Terms.Stored(term);
        return stored.Kind is TermKind.String or TermKind.LangString ? new(stored.Text, stored.Suffix) : Error;
    }

    /// <summary>STR: the characters of an IRI or the lexical form of a literal.</summary>
    public static Text Str(Evaluator evaluator, TermId term, TextBuffer buffer)
    {
        if (term.IsInline)
            return new(evaluator.Terms.View(term, buffer.Start()).Text);
        if (!term.IsLiteral && evaluator.Terms.KindOf(term) != TermKind.Iri)
            return Error;
        return new(evaluator.Terms.Stored(term).Text);
    }

    /// <summary>STR of the result of arithmetic.</summary>
    public static Text Str(Evaluator evaluator, Number number, TextBuffer buffer) =>
        number.IsNumeric ? new(NumberSyntax.Write(number, buffer.Start())) : Str(evaluator, number.OtherTerm, buffer);

    /// <summary>STR of a string, which drops its language.</summary>
    public static Text Str(Text text) => text.IsError ? Error : new(text.Utf8);

    /// <summary>The literal, or no term for an error.</summary>
    public TermId ToTerm(Evaluator evaluator) =>
        IsError ? default : evaluator.Terms.Intern(new Utf8Term(HasLanguage ? TermKind.LangString : TermKind.String, Utf8, Language));

    internal bool HasLanguageOf(scoped Text other) => Language.Length == other.Language.Length
        && (Language.IsEmpty || Ascii.EqualsIgnoreCase(Language, other.Language));

    /// <summary>Whether <paramref name="other"/> may be looked for in this string, SPARQL 1.1 section 17.4.3.1.2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Accepts(scoped Text other) => isString && other.isString && (!other.HasLanguage || HasLanguageOf(other));

    /// <summary>Other characters in the same language.</summary>
    internal Text With(ReadOnlySpan<byte> utf8) => new(utf8, Language);
}
