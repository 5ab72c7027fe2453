using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Formats;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>The functions on terms, SPARQL 1.1 section 17.4.2, with those that RDF-star and SPARQL 1.2 add.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TermFunctions
{
    /// <summary>isIRI.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth IsIri(Evaluator evaluator, TermId term) => IsNode(evaluator, term, TermKind.Iri);

    /// <summary>isBlank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth IsBlank(Evaluator evaluator, TermId term) => IsNode(evaluator, term, TermKind.BlankNode);

    /// <summary>isTRIPLE.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth IsTriple(Evaluator evaluator, TermId term) => IsNode(evaluator, term, TermKind.Triple);

    /// <summary>isLiteral.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth IsLiteral(TermId term) => term.IsBound ? term.IsLiteral : Truth.Error;

    /// <summary>LANG.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Text Lang(Evaluator evaluator, TermId term) =>
        term.IsLiteral ? new(Utf8Term.SplitLanguage(Text.Of(evaluator, term).Language, out _)) : Text.Error;

    /// <summary>LANGDIR.</summary>
    public static Text LangDir(Evaluator evaluator, TermId term) => !term.IsLiteral ? Text.Error : new(DirectionOf(evaluator, term) switch
    {
        BaseDirection.LeftToRight => "ltr"u8,
        BaseDirection.RightToLeft => "rtl"u8,
        _ => default,
    });

    /// <summary>hasLANG.</summary>
    public static Truth HasLang(Evaluator evaluator, TermId term) => term.IsBound ? Text.Of(evaluator, term).HasLanguage : Truth.Error;

    /// <summary>hasLANGDIR.</summary>
    public static Truth HasLangDir(Evaluator evaluator, TermId term) =>
        term.IsBound ? DirectionOf(evaluator, term) != BaseDirection.None : Truth.Error;

    /// <summary>DATATYPE.</summary>
    public static TermId Datatype(Evaluator evaluator, TermId term) => evaluator.Terms.KindOf(term) switch
    {
        < TermKind.LangString => default,
        TermKind.LangString => evaluator.DatatypeIds.OfTagged(DirectionOf(evaluator, term)),
        TermKind.OtherLiteral => evaluator.Intern(TermKind.Iri, evaluator.Terms.Stored(term).Suffix),
        var kind => evaluator.DatatypeIds.Of(kind),
    };

    /// <summary>IRI of any term.</summary>
    public static TermId Iri(Evaluator evaluator, TermId term) =>
        IsIri(evaluator, term).IsTrue ? term : Iri(evaluator, Text.Of(evaluator, term));

    /// <summary>IRI of a string, resolved against the base of the query. A reference that stays relative is an error.</summary>
    public static TermId Iri(Evaluator evaluator, Text text)
    {
        if (!text.IsSimple || text.Utf8.ContainsAny(TurtleCharacters.NotInIri))
            return default;
        if (text.Utf8.StartsWith("http://"u8) || text.Utf8.StartsWith("https://"u8))
            return evaluator.Intern(TermKind.Iri, text.Utf8);
        string iri = Encoding.UTF8.GetString(text.Utf8);
        if (evaluator.BaseIri is string baseIri && !IriResolver.IsAbsolute(iri))
            iri = IriResolver.Resolve(baseIri, iri);
        return IriResolver.IsAbsolute(iri) ? evaluator.Intern(TermKind.Iri, evaluator.StartScratch().Append(iri)) : default;
    }

    /// <summary>BNODE without a label.</summary>
    public static TermId BNode(Evaluator evaluator) => evaluator.FreshBlankNode();

    /// <summary>BNODE with a label, which gives the same node until <see cref="Evaluator.NextSolution"/>.</summary>
    public static TermId BNode(Evaluator evaluator, TermId label) =>
        Text.Of(evaluator, label).IsSimple ? evaluator.BlankNodeFor(label) : default;

    /// <summary>STRDT.</summary>
    public static TermId StrDt(Evaluator evaluator, Text lexicalForm, TermId datatype)
    {
        if (!lexicalForm.IsSimple || !IsIri(evaluator, datatype).IsTrue)
            return default;
        ReadOnlySpan<byte> iri = evaluator.Terms.Stored(datatype).Text;
        return Ascii.Equals(iri, Rdf.LangString.Value) || Ascii.Equals(iri, Rdf.DirLangString.Value)
            ? default
            : evaluator.Terms.Intern(Utf8Term.Typed(lexicalForm.Utf8, iri));
    }

    /// <summary>STRLANG.</summary>
    public static Text StrLang(Text text, Text tag) => text.IsSimple && IsLanguageTag(tag) ? new(text.Utf8, tag.Utf8) : Text.Error;

    /// <summary>STRLANGDIR.</summary>
    public static Text StrLangDir(Text text, Text tag, Text direction, TextBuffer buffer)
    {
        bool isDirection = direction.IsSimple && (direction.Utf8.SequenceEqual("ltr"u8) || direction.Utf8.SequenceEqual("rtl"u8));
        if (!text.IsSimple || !IsLanguageTag(tag) || !isDirection)
            return Text.Error;
        ByteBuffer suffix = buffer.Start();
        suffix.Append(tag.Utf8);
        suffix.Append("--"u8);
        suffix.Append(direction.Utf8);
        return new(text.Utf8, suffix.From(0));
    }

    /// <summary>UUID.</summary>
    public static TermId Uuid(Evaluator evaluator)
    {
        ByteBuffer iri = evaluator.StartScratch();
        iri.Append("urn:uuid:"u8);
        return evaluator.Intern(TermKind.Iri, AppendUuid(iri));
    }

    /// <summary>STRUUID.</summary>
    public static Text StrUuid(TextBuffer buffer) => new(AppendUuid(buffer.Start()));

    /// <summary>TRIPLE. In RDF 1.2 a triple term cannot be a subject.</summary>
    public static TermId Triple(Evaluator evaluator, TermId subject, TermId predicate, TermId @object) =>
        evaluator.Version == RdfVersion.Rdf12 && IsTriple(evaluator, subject).IsTrue
            ? default
            : evaluator.Terms.InternTriple(subject, predicate, @object);

    /// <summary>SUBJECT.</summary>
    public static TermId Subject(Evaluator evaluator, TermId triple) =>
        evaluator.Terms.TrySplitTriple(triple, out TermId subject, out _, out _) ? subject : default;

    /// <summary>PREDICATE.</summary>
    public static TermId Predicate(Evaluator evaluator, TermId triple) =>
        evaluator.Terms.TrySplitTriple(triple, out _, out TermId predicate, out _) ? predicate : default;

    /// <summary>OBJECT.</summary>
    public static TermId Object(Evaluator evaluator, TermId triple) =>
        evaluator.Terms.TrySplitTriple(triple, out _, out _, out TermId @object) ? @object : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Truth IsNode(Evaluator evaluator, TermId term, TermKind kind) =>
        term.IsBound ? term.Tag == IdTag.Node && evaluator.Terms.KindOf(term) == kind : Truth.Error;

    private static BaseDirection DirectionOf(Evaluator evaluator, TermId term)
    {
        Utf8Term.SplitLanguage(Text.Of(evaluator, term).Language, out BaseDirection direction);
        return direction;
    }

    private static bool IsLanguageTag(Text tag)
    {
        Span<char> chars = tag.Utf8.Length <= 64 ? stackalloc char[64] : new char[tag.Utf8.Length];
        return tag.IsSimple && Literal.IsLanguageTag(chars[..Encoding.Latin1.GetChars(tag.Utf8, chars)]);
    }

    private static ReadOnlySpan<byte> AppendUuid(ByteBuffer output)
    {
        Guid.NewGuid().TryFormat(output.Extend(36), out _);
        return output.From(0);
    }
}
