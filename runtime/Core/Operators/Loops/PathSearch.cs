using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The state of a breadth-first search along a repeated path. The compiled query supplies the edges: it takes each node from
/// <see cref="Next"/> and reports its neighbours to <see cref="Reach"/>. The set of reached nodes is also the queue.
/// </summary>
/// <param name="worker">The worker that searches.</param>
/// <param name="includesStart">Whether a path of length zero counts, as for <c>*</c> and <c>?</c>.</param>
/// <param name="repeats">Whether paths longer than one count, as for <c>*</c> and <c>+</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PathSearch(Worker worker, bool includesStart, bool repeats)
{
    private readonly DistinctTerms reached = new(worker);
    private TermId start;
    private int expanded;

    /// <summary>The ends of all paths found, each once.</summary>
    public ReadOnlySpan<TermId> Reached => reached.Members;

    /// <summary>Begins a new search.</summary>
    public void Start(TermId node)
    {
        reached.Clear();
        if (includesStart)
            reached.Add(node);
        (start, expanded) = (node, reached.Count);
    }

    /// <summary>Gives a node whose edges are still to be followed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out TermId node)
    {
        node = start.IsBound ? start : repeats && expanded < reached.Count ? reached.Members[expanded++] : default;
        start = default;
        return node.IsBound;
    }

    /// <summary>Records the end of an edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reach(TermId node) => reached.Add(node);

    /// <summary>Whether a path to this node has been found.</summary>
    public bool HasReached(TermId node) => reached.Contains(node);
}
