using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>
/// RDF4J's way to carry a triple term through a format that has none: <c>urn:rdf4j:triple:</c> and the URL-safe Base64 of
/// <c>&lt;&lt;S P O&gt;&gt;</c>. The spelling is RDF4J's to the byte, so that both give the same IRI for the same triple.
/// </summary>
internal static class TripleIri
{
    [ThreadStatic]
    private static TermParser? parser;

    private static ReadOnlySpan<byte> Prefix => "urn:rdf4j:triple:"u8;

    /// <summary>The IRI of a triple, built at the end of <paramref name="buffer"/>. Any other term is returned as it is.</summary>
    public static Utf8Term Encode(Utf8Term term, ByteBuffer buffer)
    {
        if (term.Kind != TermKind.Triple)
            return term;
        int start = buffer.Length;
        AppendTerm(term, buffer);
        ReadOnlySpan<byte> payload = buffer.From(start);
        Span<byte> iri = buffer.Extend(Prefix.Length + Base64.GetMaxEncodedToUtf8Length(payload.Length));
        Prefix.CopyTo(iri);
        int length = Base64Url.EncodeToUtf8(payload, iri[Prefix.Length..]);
        iri[(Prefix.Length + length)..].Fill((byte)'=');
        return new(TermKind.Iri, iri);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasPrefix(scoped in Utf8Term term) =>
        term.Kind == TermKind.Iri && term.Text is [(byte)'u', ..] && term.Text.StartsWith(Prefix);

    /// <summary>The triple that an IRI encodes, with its labels as written. Any other term or IRI is returned as it is.</summary>
    public static Utf8Term Decode(Utf8Term term, ByteBuffer buffer)
    {
        if (!HasPrefix(term))
            return term;
        int start = buffer.Length;
        ReadOnlySpan<byte> base64 = term.Text[Prefix.Length..];
        Span<byte> payload = buffer.Extend(Base64Url.GetMaxDecodedLength(base64.Length));
        OperationStatus status = Base64Url.DecodeFromUtf8(base64, payload, out _, out int length);
        buffer.Length = start;
        if (status != OperationStatus.Done || !payload[..length].StartsWith("<<"u8))
            return term;
        try
        {
            parser ??= new TermParser(RdfVersion.Star);
            return new(TermKind.Triple, buffer.Append(parser.Parse(payload[..length]).Text));
        }
        catch (SyntaxException)
        {
            return term;
        }
    }

    private static void AppendTerm(Utf8Term term, ByteBuffer buffer)
    {
        switch (term.Kind)
        {
            case TermKind.Iri:
                AppendIri(term.Text, buffer);
                break;
            case TermKind.BlankNode:
                buffer.Append("_:"u8);
                buffer.Append(SafeLabel.ForTurtle(term.Text));
                break;
            case TermKind.Triple:
                term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
                buffer.Append("<<"u8);
                AppendTerm(subject, buffer);
                buffer.Append((byte)' ');
                AppendTerm(predicate, buffer);
                buffer.Append((byte)' ');
                AppendTerm(@object, buffer);
                buffer.Append(">>"u8);
                break;
            default:
                AppendLiteral(term, buffer);
                break;
        }
    }

    private static void AppendIri(ReadOnlySpan<byte> iri, ByteBuffer buffer)
    {
        buffer.Append((byte)'<');
        Span<char> units = stackalloc char[2];
        for (int length; !iri.IsEmpty; iri = iri[length..])
        {
            Rune.DecodeFromUtf8(iri, out Rune rune, out length);
            if (rune.IsAscii && !TurtleCharacters.NotInIri.Contains(iri[0]))
            {
                buffer.Append(iri[0]);
                continue;
            }

            foreach (char unit in units[..rune.EncodeToUtf16(units)])
                TurtleCharacters.FormatEscape(unit, buffer.Extend(TurtleCharacters.EscapeLength));
        }

        buffer.Append((byte)'>');
    }

    private static void AppendLiteral(Utf8Term literal, ByteBuffer buffer)
    {
        buffer.Append((byte)'"');
        foreach (byte next in literal.Text)
        {
            int escape = "\\\"\n\r\t"u8.IndexOf(next);
            if (escape >= 0)
                buffer.Append((byte)'\\');
            buffer.Append(escape >= 0 ? "\\\"nrt"u8[escape] : next);
        }

        buffer.Append((byte)'"');
        if (literal.Kind == TermKind.LangString)
        {
            buffer.Append((byte)'@');
            buffer.Append(literal.Suffix);
        }
        else if (literal.Kind != TermKind.String)
        {
            buffer.Append("^^"u8);
            AppendIri(literal.Datatype, buffer);
        }
    }
}
