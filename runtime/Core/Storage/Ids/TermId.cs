using System.ComponentModel;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// A term in 64 bits: a tag and 60 bits that hold either a number in a dictionary or the value itself.
/// Within one run of a query, two ids are equal exactly when their terms are. Inline ids of one tag sort as their values do.
/// The default id stands for an unbound variable and for an error.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct TermId
{
    internal const int PayloadBits = 60;
    internal const ulong PayloadMask = (1UL << PayloadBits) - 1;
    internal const long IntegerBias = 1L << 59;

    /// <summary>Set in the number of a term that only one run of a query knows.</summary>
    internal const ulong LocalBit = 1UL << 59;

    internal readonly ulong Bits;

    internal TermId(ulong bits) => Bits = bits;

    internal TermId(IdTag tag, ulong payload) => Bits = ((ulong)tag << PayloadBits) | payload;

    /// <summary>No term.</summary>
    public static TermId Unbound => default;

    /// <summary>Whether this is a term.</summary>
    public bool IsBound => Bits != 0;

    internal IdTag Tag => (IdTag)(Bits >> PayloadBits);

    internal ulong Payload => Bits & PayloadMask;

    internal bool IsLiteral => Tag >= IdTag.Literal;

    internal bool IsInline => Tag >= IdTag.Boolean;

    /// <summary>The value of an id whose tag is <see cref="IdTag.Integer"/>.</summary>
    internal long IntegerValue => (long)Payload - IntegerBias;

    /// <summary>The id of a term in a store's dictionary.</summary>
    internal static TermId Numbered(bool literal, int number) => new(literal ? IdTag.Literal : IdTag.Node, (uint)number);

    internal static TermId Boolean(bool value) => new(IdTag.Boolean, value ? 1UL : 0UL);

    internal static bool FitsInteger(long value) => (ulong)(value + IntegerBias) <= PayloadMask;

    /// <summary>The id of an integer for which <see cref="FitsInteger"/> holds.</summary>
    internal static TermId Integer(long value) => new(IdTag.Integer, (ulong)(value + IntegerBias));
}
