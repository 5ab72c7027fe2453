using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// Scratch space that reads as a column, for one thread. What it returned is valid until it is changed, and only while the buffer itself is
/// reachable: <see cref="DatasetView.NewBuffer"/> sees to that.
/// </summary>
internal sealed unsafe class RunBuffer
{
    private const int HeaderWords = Column.HeaderLength / sizeof(ulong);

    private ulong[] words = [];

    public int Count { get; private set; }

    private byte* Block => (byte*)Unsafe.AsPointer(ref words[0]);

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TermId id)
    {
        if (HeaderWords + Count >= words.Length)
            Reserve(HeaderWords + Count + 1);
        words[HeaderWords + Count++] = id.Bits;
    }

    public void AddRange(Run ids)
    {
        foreach (TermId id in ids)
            Add(id);
    }

    /// <summary>The ids that were added, which must be distinct and ascending.</summary>
    public Run ToRun() => Count == 0 ? default : new Run(Column.Write([], Column.Header.Unpacked, Block), 0, Count);

    /// <summary>The ids that were added, sorted and without duplicates.</summary>
    public Run ToSortedRun()
    {
        if (Count > 1)
        {
            Span<ulong> ids = words.AsSpan(HeaderWords, Count);
            ids.Sort();
            Count = 1;
            foreach (ulong id in ids[1..])
            {
                if (id != ids[Count - 1])
                    ids[Count++] = id;
            }
        }

        return ToRun();
    }

    /// <summary>The ids of two runs, neither of which may lie in this buffer.</summary>
    public Run Union(Run left, Run right)
    {
        if (left.Count == 0 || right.Count == 0)
            return left.Count == 0 ? right : left;
        Clear();
        AddRange(left);
        AddRange(right);
        return ToSortedRun();
    }

    /// <summary>Replaces the contents with a column of these values.</summary>
    public Column Pack(ReadOnlySpan<ulong> values)
    {
        Clear();
        var layout = Column.Header.For(values);
        Reserve((int)(layout.BlockLength(values.Length) / sizeof(ulong)));
        return Column.Write(values, layout, Block);
    }

    private void Reserve(int length)
    {
        if (length <= words.Length)
            return;
        ulong[] longer = GC.AllocateUninitializedArray<ulong>((int)Math.Clamp(2L * length, 16, Array.MaxLength), pinned: true);
        words.CopyTo(longer, 0);
        words = longer;
    }
}
