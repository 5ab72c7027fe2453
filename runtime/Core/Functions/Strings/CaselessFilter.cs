using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace QueryCompiler.Functions;

/// <summary>
/// A quick first test for searches that ignore case, which spares most texts from being converted or matched.
/// It looks for the first, middle and last byte of what is sought, at sixteen places at once.
/// </summary>
internal readonly ref struct CaselessFilter
{
    private const int Width = 16;

    private readonly ReadOnlySpan<byte> text;
    private readonly nuint end;
    private readonly Vector128<byte> first;
    private readonly Vector128<byte> middle;
    private readonly Vector128<byte> last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CaselessFilter(ReadOnlySpan<byte> text, ReadOnlySpan<byte> part)
    {
        this.text = text;
        end = (nuint)part.Length - 1;
        first = Lowered(Vector128.Create(part[0]));
        middle = Lowered(Vector128.Create(part[(int)(end / 2)]));
        last = Lowered(Vector128.Create(part[^1]));
    }

    /// <summary>True only if the text is ASCII and does not hold <paramref name="part"/> in any case. False promises nothing.</summary>
    public static bool RulesOut(ReadOnlySpan<byte> text, ReadOnlySpan<byte> part)
    {
        // The last place at which all three vectors lie within the text.
        int lastStart = text.Length - part.Length - (Width - 1);
        if (part.IsEmpty || lastStart < 0)
            return false;

        CaselessFilter filter = new(text, part);
        Vector128<byte> doubts = default;
        for (; lastStart >= 4 * Width; lastStart -= Width)
            doubts |= filter.DoubtsAt(lastStart);

        // Five overlapping blocks cover the rest. For a title or a name they cost less than a loop whose end is mispredicted.
        doubts |= filter.DoubtsAt(0) | filter.DoubtsAt(lastStart >> 2) | filter.DoubtsAt(lastStart >> 1)
            | filter.DoubtsAt((3 * lastStart) >> 2) | filter.DoubtsAt(lastStart);

        // Between the first and the last vector of a long part lie bytes that neither covers.
        return doubts.ExtractMostSignificantBits() == 0 && (part.Length <= Width || Ascii.IsValid(text));
    }

    /// <summary>Lowers letters. It also confuses some other characters, which only lets more texts through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Lowered(Vector128<byte> bytes) => bytes | Vector128.Create((byte)0x20);

    /// <summary>The top bit of a lane is set by a possible match, and by a byte that is not ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<byte> DoubtsAt(int start)
    {
        ref byte origin = ref MemoryMarshal.GetReference(text);
        Vector128<byte> firsts = Vector128.LoadUnsafe(ref origin, (nuint)start);
        Vector128<byte> middles = Vector128.LoadUnsafe(ref origin, (nuint)start + (end / 2));
        Vector128<byte> lasts = Vector128.LoadUnsafe(ref origin, (nuint)start + end);
        return firsts | lasts | Vector128.IsZero((Lowered(firsts) ^ first) | (Lowered(middles) ^ middle) | (Lowered(lasts) ^ last));
    }
}
