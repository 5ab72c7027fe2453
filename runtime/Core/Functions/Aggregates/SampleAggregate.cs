using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>SAMPLE, SPARQL 1.1 section 18.5.1.8. It keeps the first value that is no error.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SampleAggregate : IAggregateState<SampleAggregate>
{
    private TermId sample;

    /// <summary>Adds a term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, TermId value)
    {
        if (!sample.IsBound)
            sample = value;
    }

    /// <summary>Adds what another worker has seen.</summary>
    public void Merge(Evaluator evaluator, in SampleAggregate other) => Add(evaluator, other.sample);

    /// <summary>The term kept.</summary>
    public readonly TermId Result(Evaluator evaluator) => sample;
}
