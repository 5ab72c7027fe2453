using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// MIN, SPARQL 1.1 section 18.5.1.5: the first value in the order of ORDER BY, in which an error comes before every term.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MinAggregate : IAggregateState<MinAggregate>
{
    private TermId least;
    private bool hasValue;

    /// <summary>Adds a term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, TermId value)
    {
        if (!hasValue || TermOrder.Compare(evaluator, value, least) < 0)
            (least, hasValue) = (value, true);
    }

    /// <summary>Adds what another worker has seen.</summary>
    public void Merge(Evaluator evaluator, in MinAggregate other)
    {
        if (other.hasValue)
            Add(evaluator, other.least);
    }

    /// <summary>The least term.</summary>
    public readonly TermId Result(Evaluator evaluator) => least;
}
