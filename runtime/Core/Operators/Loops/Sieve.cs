using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// Skips the rows of a scan whose values cannot pass a range filter, for one thread at one place in a query. Vectors test the inline values
/// of the commonest type, with no branch that depends on the data. Values of other types are all kept.
/// </summary>
/// <param name="worker">The worker that scans.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Sieve(Worker worker)
{
    private const int BlockRows = 64;

    private readonly int vectorRows = worker.QueryRun.Tuning.VectorRows;

    // Ids are counted from the origin, which is the first of their type. Those of the type outside the kept range are dropped.
    private ulong origin, keptStart, keptEnd, typeEnd;
    private (ulong Origin, TermId Lowest, TermId Highest) prepared;

    /// <summary>The pairs whose values may lie between two limits, either of which may be unbound.</summary>
    public Enumerator Of(Pairs pairs, TermId lowest, TermId highest)
    {
        if (pairs.Count < vectorRows || pairs.ValueAt(pairs.Count / 2) is not { IsInline: true } middle)
            return new(null, pairs);
        (ulong first, ulong last) = InlineValues.RangeOfType(middle);
        if (prepared != (first, lowest, highest))
        {
            (origin, typeEnd, prepared) = (first, last + 1 - first, (first, lowest, highest));
            keptStart = CountWhile(id => InlineValues.RoughOrder(id, lowest) < 0);
            keptEnd = CountWhile(id => InlineValues.RoughOrder(id, highest) <= 0);
        }
        return new(this, pairs);
    }

    private ulong CountWhile(Func<TermId, bool> holds)
    {
        (ulong start, ulong end) = (0, typeEnd);
        while (start < end)
        {
            ulong middle = (start + end) / 2;
            (start, end) = holds(new TermId(origin + middle)) ? (middle + 1, end) : (start, middle);
        }
        return start;
    }

    /// <summary>A bit for each row that is dropped. Those past the count are arbitrary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Dropped(Column values, int start, int count)
    {
        var lanes = new ColumnLanes(values, origin);
        Vector256<ulong> lowCount = Vector256.Create(keptStart), highStart = Vector256.Create(keptEnd);
        Vector256<ulong> highCount = Vector256.Create(typeEnd - keptEnd);
        ulong dropped = 0;
        for (int i = 0; i < count; i += ColumnLanes.Count)
        {
            Vector256<ulong> ids = lanes[start + i];
            Vector256<ulong> outside = Vector256.LessThan(ids, lowCount) | Vector256.LessThan(ids - highStart, highCount);
            dropped |= (ulong)outside.ExtractMostSignificantBits() << i;
        }
        return dropped;
    }

    /// <summary>A position among the pairs that are kept.</summary>
    public struct Enumerator
    {
        private readonly Sieve? sieve;
        private readonly Column keys;
        private readonly Column values;
        private readonly int end;
        private int block;
        private int row;
        private ulong kept;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(Sieve? sieve, Pairs pairs) =>
            (this.sieve, keys, values, end, block) = (sieve, pairs.Keys, pairs.Values, pairs.End, pairs.Start - BlockRows);

        /// <summary>The pair here, once <see cref="MoveNext"/> has returned true.</summary>
        public readonly (TermId Key, TermId Value) Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (new TermId(keys[row]), new TermId(values[row]));
        }

        /// <summary>Starts the loop.</summary>
        public readonly Enumerator GetEnumerator() => this;

        /// <summary>Steps to the next pair, if there is one.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (kept == 0)
            {
                if (block >= end - BlockRows)
                    return false;
                block += BlockRows;
                int count = Math.Min(end - block, BlockRows);
                kept = (ulong.MaxValue >> (BlockRows - count)) & ~(sieve?.Dropped(values, block, count) ?? 0);
            }
            row = block + BitOperations.TrailingZeroCount(kept);
            kept &= kept - 1;
            return true;
        }
    }
}
