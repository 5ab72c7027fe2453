using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Operators;

/// <summary>
/// A merge sort of rows by their leading keys. Each row is represented by a 64-bit prefix of its first key, which decides most
/// comparisons. Rows with equal keys are ordered by their ids, so the result does not depend on how threads divided the work.
/// </summary>
internal sealed class SolutionSorter(Workspace workspace, Evaluator evaluator, bool[] descending)
{
    // Below this, insertion sort does less work than merging.
    private const int ShortRun = 8;

    private Entry[] entries = [], buffer = [];
    private RowTable rows = null!;

    public Workspace Workspace => workspace;

    /// <summary>The rows in order. The first <paramref name="sorted"/> are so already.</summary>
    public ReadOnlySpan<Entry> Sort(RowTable table, int sorted, bool restIsSorted)
    {
        rows = table;
        if (entries.Length < rows.Count)
            workspace.Grow(ref entries, rows.Count, 0);
        if (buffer.Length < rows.Count)
            workspace.Grow(ref buffer, rows.Count, 0);
        for (int row = 0; row < rows.Count; row++)
        {
            workspace.Poll(row);
            ulong prefix = TermOrder.Prefix(evaluator, rows[row][0]);
            entries[row] = new(descending[0] ? ~prefix : prefix, row);
        }

        if (!restIsSorted)
            Sort(sorted, rows.Count);
        Merge(0, sorted, rows.Count);
        return entries.AsSpan(0, rows.Count);
    }

    private void Sort(int start, int end)
    {
        if (end - start > ShortRun)
        {
            int middle = start + (end - start) / 2;
            Sort(start, middle);
            Sort(middle, end);
            Merge(start, middle, end);
            return;
        }

        for (int next = start + 1; next < end; next++)
        {
            Entry entry = entries[next];
            int place = next;
            for (; place > start && Precedes(entry, entries[place - 1]); place--)
                entries[place] = entries[place - 1];
            entries[place] = entry;
        }
    }

    private void Merge(int start, int middle, int end)
    {
        if (start == middle || middle == end || !Precedes(entries[middle], entries[middle - 1]))
            return;
        int leftCount = middle - start, left = 0, right = middle, target = start;
        workspace.Copy<Entry>(entries.AsSpan(start, leftCount), buffer);
        while (left < leftCount && right < end)
        {
            workspace.Poll(target);
            entries[target++] = Precedes(entries[right], buffer[left]) ? entries[right++] : buffer[left++];
        }

        Array.Copy(buffer, left, entries, target, leftCount - left);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Precedes(Entry a, Entry b) => a.Prefix != b.Prefix ? a.Prefix < b.Prefix : Precedes(rows[a.Row], rows[b.Row]);

    private bool Precedes(ReadOnlySpan<TermId> a, ReadOnlySpan<TermId> b)
    {
        for (int key = 0; key < descending.Length; key++)
        {
            if (a[key] != b[key] && TermOrder.Compare(evaluator, a[key], b[key]) is not 0 and int order)
                return order < 0 != descending[key];
        }

        int column = a.CommonPrefixLength(b);
        return column < a.Length && a[column].Bits < b[column].Bits;
    }

    public readonly record struct Entry(ulong Prefix, int Row);
}
