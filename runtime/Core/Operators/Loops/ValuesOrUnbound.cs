using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>The values of an OPTIONAL triple pattern, or one unbound value if there are none. It is its own enumerator.</summary>
/// <param name="values">The values that match.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ValuesOrUnbound(Run values)
{
    // Whether a value is there is hard to predict, so an empty run is read like any other and its value is masked away.
    private readonly ulong mask = (ulong)((long)-values.Count >> 63);
    private readonly int count = values.Count + (values.Count == 0 ? 1 : 0);
    private int position = -1;

    /// <summary>The value that the enumerator is on.</summary>
    public readonly TermId Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => values.Column.Exists ? new(values.Column[values.Start + position] & mask) : default;
    }

    /// <summary>Starts the loop.</summary>
    public readonly ValuesOrUnbound GetEnumerator() => this;

    /// <summary>Goes to the next value.</summary>
    public bool MoveNext() => ++position < count;
}
