using System.ComponentModel;

namespace QueryCompiler.CompilerServices;

/// <summary>The state of an aggregate over part of a group.</summary>
/// <typeparam name="TSelf">The state's own type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAggregateState<TSelf>
{
    /// <summary>Takes in the state over another part.</summary>
    void Merge(Evaluator evaluator, in TSelf other);

    /// <summary>The aggregate's value, or unbound for an error.</summary>
    TermId Result(Evaluator evaluator);
}
