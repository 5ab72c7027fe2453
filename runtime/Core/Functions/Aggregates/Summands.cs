using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// Rows of a column that are to be added up. If the column holds inline numbers of one type, its packed values differ as the numbers do,
/// and vectors can add them without decoding any.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Summands
{
    // So many values of up to this many bytes add up to less than 2^63.
    private const int BlockRows = 1 << 14;
    private const int MaxWidth = 6;

    internal readonly Run Terms;
    private readonly int vectorRows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Summands(Run terms, int vectorRows) => (Terms, this.vectorRows) = (terms, vectorRows);

    /// <summary>The number of rows.</summary>
    public int Count => Terms.Count;

    internal bool CanUseVectors
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Count >= vectorRows && IsOfOneType(Terms.Column);
    }

    /// <summary>The sum, if <see cref="CanUseVectors"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Number Total(Evaluator evaluator) => Total(evaluator, Terms.Column, Terms.Start, Terms.End);

    private static bool IsOfOneType(Column column) => column.Width <= MaxWidth
        && new TermId(column.Min) is var least && InlineValues.IsNumber(least) && column.Max <= InlineValues.RangeOfType(least).Last;

    private static Number Total(Evaluator evaluator, Column column, int start, int end)
    {
        var least = new TermId(column.Min);
        Number origin = Number.Of(evaluator, least), total = Arithmetic.Multiply(evaluator, Number.Integer(end - start), origin);
        for (int count; start < end; start += count)
        {
            evaluator.CancellationToken.ThrowIfCancellationRequested();
            count = Math.Min(end - start, BlockRows);
            long excess = SumOfExcess(column, start, start + count, least.Tag == IdTag.Decimal ? InlineValues.DecimalSpellingBits : 0);
            total = Arithmetic.Add(evaluator, total, new Number(excess, origin.Form));
        }
        return total;
    }

    /// <summary>By how much the ids exceed the column's least in all, each without its lowest bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long SumOfExcess(Column column, int row, int end, int droppedBits)
    {
        ulong origin = column.Min >> droppedBits << droppedBits;
        var lanes = new ColumnLanes(column, origin);
        Vector256<ulong> sums = default;
        for (; row <= end - ColumnLanes.Count; row += ColumnLanes.Count)
            sums += lanes[row] >> droppedBits;
        ulong sum = Vector256.Sum(sums);
        for (; row < end; row++)
            sum += (column[row] - origin) >> droppedBits;
        return (long)sum;
    }
}
