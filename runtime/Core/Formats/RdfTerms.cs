using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>The terms of <see cref="Rdf"/> in UTF-8.</summary>
internal static class RdfTerms
{
    public static Utf8Term Type => new(TermKind.Iri, "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"u8);

    public static Utf8Term First => new(TermKind.Iri, "http://www.w3.org/1999/02/22-rdf-syntax-ns#first"u8);

    public static Utf8Term Rest => new(TermKind.Iri, "http://www.w3.org/1999/02/22-rdf-syntax-ns#rest"u8);

    public static Utf8Term Nil => new(TermKind.Iri, "http://www.w3.org/1999/02/22-rdf-syntax-ns#nil"u8);

    public static Utf8Term Reifies => new(TermKind.Iri, "http://www.w3.org/1999/02/22-rdf-syntax-ns#reifies"u8);

    /// <summary>Whether this is a datatype that only tagged strings may have.</summary>
    public static bool NeedsLanguage(ReadOnlySpan<byte> datatype) =>
        datatype.SequenceEqual("http://www.w3.org/1999/02/22-rdf-syntax-ns#langString"u8)
        || datatype.SequenceEqual("http://www.w3.org/1999/02/22-rdf-syntax-ns#dirLangString"u8);
}
