using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Measures and walks triple terms in UTF-8.</summary>
internal static class TripleTerms
{
    /// <summary>
    /// Whether a triple of these parts, with what the buffer holds of the levels around it, keeps to the limit on a term.
    /// </summary>
    public static bool Fits(Utf8Term subject, Utf8Term predicate, Utf8Term @object, ByteBuffer buffer) =>
        (long)buffer.Length + subject.Text.Length + predicate.Text.Length + @object.Text.Length <= FormatLimits.MaxTokenBytes;

    /// <summary>How many triples deep a term is; 0 for any other kind.</summary>
    public static int Depth(Utf8Term term)
    {
        if (term.Kind != TermKind.Triple)
            return 0;
        term.Split(out Utf8Term subject, out _, out Utf8Term @object);
        return 1 + Math.Max(Depth(subject), Depth(@object));
    }

    /// <summary>Whether a term is or holds a triple with a triple for its subject, which RDF 1.2 does not allow.</summary>
    public static bool HasTripleAsSubject(Utf8Term term)
    {
        if (term.Kind != TermKind.Triple)
            return false;
        term.Split(out Utf8Term subject, out _, out Utf8Term @object);
        return subject.Kind == TermKind.Triple || HasTripleAsSubject(@object);
    }

    /// <summary>Replaces each blank node in a term, at any depth, with what <paramref name="rename"/> makes of its label.</summary>
    public static Utf8Term Relabel(Utf8Term term, ByteBuffer buffer, Func<ReadOnlySpan<byte>, ByteBuffer, Utf8Term> rename)
    {
        if (term.Kind != TermKind.Triple)
            return term.Kind == TermKind.BlankNode ? rename(term.Text, buffer) : term;
        int start = buffer.Length;
        term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
        return Utf8Term.Collapse(Relabel(subject, buffer, rename), predicate, Relabel(@object, buffer, rename), buffer, start);
    }
}
