using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// Intersects sorted runs, for one thread at one place in a query. Runs of like length are compared eight values against eight
/// with no branch that depends on the data. A short run is looked up in a long one, so the cost follows the shorter.
/// </summary>
/// <param name="dataset">The dataset that keeps the results in place.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class Intersection(DatasetView dataset)
{
    private const int Lanes = 8;

    // From this ratio of lengths on, a binary search for each value of the shorter run beats reading the longer one.
    private const int Lopsided = 32;

    private readonly RunBuffer common = dataset.NewBuffer();

    // For each width from 0 to 4 bytes, the shuffle that spreads four packed values over four 32-bit lanes. 255 gives a zero.
    private static ReadOnlySpan<byte> Spreads =>
    [
        255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255,
        0, 255, 255, 255, 1, 255, 255, 255, 2, 255, 255, 255, 3, 255, 255, 255,
        0, 1, 255, 255, 2, 3, 255, 255, 4, 5, 255, 255, 6, 7, 255, 255,
        0, 1, 2, 255, 3, 4, 5, 255, 6, 7, 8, 255, 9, 10, 11, 255,
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
    ];

    /// <summary>The values that both runs have. The result is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run Of(Run left, Run right)
    {
        if ((uint)left.Count <= Lanes & (uint)right.Count <= Lanes && FitLanes(left.Column, right.Column))
            return Matches(left, right) is not 0 and uint matches ? Keep(left, matches) : default;
        return OfLong(left, right);
    }

    /// <summary>Whether all values of both columns differ by less than 2^32, so that their low halves decide equality.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitLanes(Column left, Column right) =>
        Vector256.IsHardwareAccelerated && left.Exists && right.Exists
            && ((left.Max - right.Min + int.MaxValue) | (right.Max - left.Min + int.MaxValue)
            | (left.Max - left.Min) | (right.Max - right.Min)) <= uint.MaxValue;

    /// <summary>
    /// A bit for each of the first eight values of <paramref name="left"/> that is among the first eight of the other run.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Matches(Run left, Run right)
    {
        // Lanes past the end of the right run repeat its first value, so they match nothing new.
        Vector256<uint> sought = Load(left), among = Load(right);
        Vector256<uint> isValue = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(right.Count)).AsUInt32();
        among = Vector256.ConditionalSelect(isValue, among, Vector256.Create(among.ToScalar()));
        Vector256<uint> swapped = Vector256.Shuffle(among, Vector256.Create(4u, 5, 6, 7, 0, 1, 2, 3));
        Vector256<uint> inRun = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(left.Count & (-right.Count >> 31))).AsUInt32();
        return ((EqualsAnyOfHalf(sought, among) | EqualsAnyOfHalf(sought, swapped)) & inRun).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> EqualsAnyOfHalf(Vector256<uint> sought, Vector256<uint> among) =>
        Vector256.Equals(sought, among)
        | Vector256.Equals(sought, Vector256.Shuffle(among, Vector256.Create(1u, 2, 3, 0, 5, 6, 7, 4)))
        | Vector256.Equals(sought, Vector256.Shuffle(among, Vector256.Create(2u, 3, 0, 1, 6, 7, 4, 5)))
        | Vector256.Equals(sought, Vector256.Shuffle(among, Vector256.Create(3u, 0, 1, 2, 7, 4, 5, 6)));

    /// <summary>The low halves of eight ids from the start of a run. A column is padded so that this can read past its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Load(Run run)
    {
        byte* values = run.Column.AddressOf(run.Start);
        nuint width = run.Column.Width;
        var spread = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(Spreads), 16 * width);
        var packed = Vector256.Create(
            Vector128.Shuffle(Vector128.Load(values), spread), Vector128.Shuffle(Vector128.Load(values + 4 * width), spread));
        return packed.AsUInt32() + Vector256.Create((uint)run.Column.Min);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Run Keep(Run left, uint matches)
    {
        common.Clear();
        Append(left, matches);
        return common.ToRun();
    }

    private void Append(Run left, uint matches)
    {
        for (; matches != 0; matches &= matches - 1)
            common.Add(left[BitOperations.TrailingZeroCount(matches)]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Run OfLong(Run left, Run right)
    {
        if (left.Count > right.Count)
            (left, right) = (right, left);
        common.Clear();
        if (left.Count > right.Count / Lopsided && FitLanes(left.Column, right.Column))
            MergeBlocks(left, right);
        else
            SearchEach(left, right);
        return common.ToRun();
    }

    private void MergeBlocks(Run left, Run right)
    {
        while (left.Count > 0 && right.Count > 0)
        {
            Append(left, Matches(left, right));
            ulong leftLast = left[Math.Min(Lanes, left.Count) - 1].Bits, rightLast = right[Math.Min(Lanes, right.Count) - 1].Bits;
            left = new Run(left.Column, left.Start + (leftLast <= rightLast ? Lanes : 0), left.End);
            right = new Run(right.Column, right.Start + (rightLast <= leftLast ? Lanes : 0), right.End);
        }
    }

    private void SearchEach(Run few, Run many)
    {
        int row = many.Start;
        foreach (TermId value in few)
        {
            // Galloping first keeps the search short where the runs are about as long.
            int step = 1;
            for (; row + step < many.End && many.Column[row + step] < value.Bits; step *= 2)
                row += step;
            row = many.Column.LowerBound(row, Math.Min(row + step, many.End), value.Bits);
            if (row == many.End)
                return;
            if (many.Column[row] == value.Bits)
                common.Add(value);
        }
    }
}
