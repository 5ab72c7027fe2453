using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>
/// Names the blank nodes of one document. A written label gets the document's unique prefix and <c>x</c> before it, unless labels
/// are kept; a node without a label gets the prefix, <c>g</c> and a number. So no table of labels is needed.
/// </summary>
internal sealed class BlankNodeScope(bool keepLabels)
{
    private readonly byte[] prefix = Encoding.UTF8.GetBytes(BlankNode.FreshLabel());
    private long lastNumber;

    /// <summary>The node that the document calls <paramref name="label"/>. Safe to call from several threads.</summary>
    public Utf8Term Labelled(ReadOnlySpan<byte> label, ByteBuffer buffer) =>
        new(TermKind.BlankNode, keepLabels ? label : Join((byte)'x', label, buffer));

    public Utf8Term Fresh(ByteBuffer buffer)
    {
        Span<byte> digits = stackalloc byte[20];
        Utf8Formatter.TryFormat(++lastNumber, digits, out int length);
        return new(TermKind.BlankNode, Join((byte)'g', digits[..length], buffer));
    }

    /// <summary>Scopes every label in a term that was read with its labels as written.</summary>
    public Utf8Term Apply(Utf8Term term, ByteBuffer buffer) => keepLabels ? term : TripleTerms.Relabel(term, buffer, Labelled);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Join(byte separator, scoped ReadOnlySpan<byte> rest, ByteBuffer buffer)
    {
        Span<byte> label = buffer.Extend(prefix.Length + 1 + rest.Length);
        prefix.CopyTo(label);
        label[prefix.Length] = separator;
        rest.CopyTo(label[(prefix.Length + 1)..]);
        return label;
    }
}
