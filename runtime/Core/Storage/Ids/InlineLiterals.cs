using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Storage;

/// <summary>
/// Literals that sit inside their id, in the layouts of <see cref="IdTag"/>. A literal is inline only if it is valid for its datatype
/// and formatting the id gives back the very same lexical form, so no spelling is lost and no term has two ids.
/// </summary>
internal static class InlineLiterals
{
    /// <summary>Room for the lexical form of any inline literal.</summary>
    public const int MaxLength = 32;

    public static bool TryEncode(scoped in Utf8Term term, out TermId id)
    {
        id = term.Kind switch
        {
            < TermKind.Boolean => default,
            TermKind.Boolean => EncodeBoolean(term.Text),
            TermKind.Integer => InlineNumbers.EncodeInteger(term.Text),
            TermKind.Decimal => InlineNumbers.EncodeDecimal(term.Text),
            >= TermKind.Long and <= TermKind.UnsignedByte => InlineNumbers.EncodeDerived(term.Kind, term.Text),
            TermKind.Date => InlineDates.EncodeDate(term.Text),
            TermKind.DateTime => InlineDates.EncodeDateTime(term.Text),
            _ => default,
        };
        return id.IsBound;
    }

    public static TermKind KindOf(TermId id) => id.Tag switch
    {
        IdTag.Boolean => TermKind.Boolean,
        IdTag.Integer => TermKind.Integer,
        IdTag.Decimal => TermKind.Decimal,
        IdTag.DerivedInteger => InlineNumbers.DerivedKind(id),
        IdTag.Date => TermKind.Date,
        IdTag.DateTime => TermKind.DateTime,
        _ => TermKind.None,
    };

    /// <summary>Writes the lexical form into at least <see cref="MaxLength"/> bytes, and returns its length.</summary>
    public static int Format(TermId id, Span<byte> utf8) => id.Tag switch
    {
        IdTag.Boolean => FormatBoolean(id, utf8),
        IdTag.Integer => InlineNumbers.FormatInteger(id.IntegerValue, utf8),
        IdTag.Decimal => InlineNumbers.FormatDecimal(id, utf8),
        IdTag.DerivedInteger => InlineNumbers.FormatInteger(InlineNumbers.DerivedValue(id), utf8),
        IdTag.Date => InlineDates.FormatDate(id, utf8),
        IdTag.DateTime => InlineDates.FormatDateTime(id, utf8),
        _ => throw new ArgumentException("The id is not that of an inline literal.", nameof(id)),
    };

    /// <summary>The literal, with its lexical form appended to <paramref name="buffer"/>.</summary>
    public static Utf8Term View(TermId id, ByteBuffer buffer)
    {
        int start = buffer.Length;
        int length = Format(id, buffer.Extend(MaxLength));
        buffer.Length = start + length;
        return new(KindOf(id), buffer.From(start));
    }

    [SkipLocalsInit]
    public static Literal ToTerm(TermId id)
    {
        Span<byte> utf8 = stackalloc byte[MaxLength];
        return new Literal(Encoding.Latin1.GetString(utf8[..Format(id, utf8)]), KnownDatatypes.IriOf(KindOf(id)));
    }

    private static TermId EncodeBoolean(ReadOnlySpan<byte> text) =>
        text.SequenceEqual("true"u8) ? TermId.Boolean(true) : text.SequenceEqual("false"u8) ? TermId.Boolean(false) : default;

    private static int FormatBoolean(TermId id, Span<byte> utf8)
    {
        ReadOnlySpan<byte> text = id.Payload == 0 ? "false"u8 : "true"u8;
        text.CopyTo(utf8);
        return text.Length;
    }
}
