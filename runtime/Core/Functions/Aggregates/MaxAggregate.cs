using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>MAX, SPARQL 1.1 section 18.5.1.6: the last value in the order of ORDER BY, in which an error comes before every term.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct MaxAggregate : IAggregateState<MaxAggregate>
{
    private TermId greatest;

    /// <summary>Adds a term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, TermId value)
    {
        if (!greatest.IsBound || TermOrder.Compare(evaluator, value, greatest) > 0)
            greatest = value;
    }

    /// <summary>Adds what another worker has seen.</summary>
    public void Merge(Evaluator evaluator, in MaxAggregate other) => Add(evaluator, other.greatest);

    /// <summary>The greatest term.</summary>
    public readonly TermId Result(Evaluator evaluator) => greatest;
}
