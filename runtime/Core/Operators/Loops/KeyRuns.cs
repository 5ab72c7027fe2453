using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>Each key that starts among some rows of an index, with all its values. It is its own enumerator.</summary>
/// <param name="index">The index.</param>
/// <param name="pairs">Rows of its scan, the first of which is the first of its key.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct KeyRuns(PairIndex index, Pairs pairs)
{
    private int row;
    private TermId key;
    private Run values;

    /// <summary>The key that the enumerator is on.</summary>
    public readonly (TermId Key, Run Values) Current => (key, values);

    /// <summary>Starts the loop.</summary>
    public readonly KeyRuns GetEnumerator() => this;

    /// <summary>Goes to the next key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (row >= pairs.Count)
            return false;
        key = pairs.KeyAt(row);
        values = index.Find(key);
        row += values.Count;
        return true;
    }
}
