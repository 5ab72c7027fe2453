using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>AVG, SPARQL 1.1 section 18.5.1.4. The default is the average of nothing, which is 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct AvgAggregate : IAggregateState<AvgAggregate>
{
    private SumAggregate sum;
    private long count;

    /// <summary>Adds a term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, TermId value) => Add(evaluator, Number.Of(evaluator, value));

    /// <summary>Adds a computed value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, Number value)
    {
        sum.Add(evaluator, value);
        count++;
    }

    /// <summary>Adds many terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, Summands values)
    {
        sum.Add(evaluator, values);
        count += values.Count;
    }

    /// <summary>Adds what another worker has seen.</summary>
    public void Merge(Evaluator evaluator, in AvgAggregate other)
    {
        sum.Merge(evaluator, other.sum);
        count += other.count;
    }

    /// <summary>The average.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TermId Result(Evaluator evaluator) =>
        count == 0 ? TermId.Integer(0) : Arithmetic.Divide(evaluator, sum.Total, Number.Integer(count)).ToTerm(evaluator);
}
