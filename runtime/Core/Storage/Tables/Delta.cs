namespace QueryCompiler.Storage;

/// <summary>
/// The rows added to a table and removed from it, as a persistent search tree: a change copies one path and shares the rest, so earlier
/// snapshots keep their own. It is a treap whose priorities are hashes of the rows, which keeps it balanced. Null is the empty delta.
/// </summary>
internal sealed class Delta
{
    private readonly IdRow row;
    private readonly bool added;
    private readonly int priority;
    private readonly Delta? left;
    private readonly Delta? right;

    private Delta(in IdRow row, bool added, int priority, Delta? left, Delta? right)
    {
        (this.row, this.added, this.priority, this.left, this.right) = (row, added, priority, left, right);
        Size = 1 + (left?.Size ?? 0) + (right?.Size ?? 0);
        Growth = (added ? 1 : -1) + (left?.Growth ?? 0) + (right?.Growth ?? 0);
    }

    /// <summary>The rows added plus the rows removed.</summary>
    public int Size { get; }

    /// <summary>The rows added less the rows removed.</summary>
    public int Growth { get; }

    /// <summary>True if the row was added, false if it was removed, and null if the delta does not have it.</summary>
    public static bool? Find(Delta? node, in IdRow row)
    {
        while (node is not null && node.row != row)
            node = row.Precedes(node.row) ? node.left : node.right;
        return node?.added;
    }

    /// <summary>Whether any change lies from <paramref name="low"/> up to, but without, <paramref name="high"/>.</summary>
    public static bool Touches(Delta? node, in IdRow low, in IdRow high)
    {
        while (node is not null && (node.row.Precedes(low) || !node.row.Precedes(high)))
            node = node.row.Precedes(low) ? node.right : node.left;
        return node is not null;
    }

    /// <summary>The <see cref="Growth"/> of the changes that precede a row.</summary>
    public static int GrowthBefore(Delta? node, in IdRow row)
    {
        int growth = 0;
        while (node is not null)
        {
            bool before = node.row.Precedes(row);
            growth += before ? node.Growth - (node.right?.Growth ?? 0) : 0;
            node = before ? node.right : node.left;
        }

        return growth;
    }

    /// <summary>Hands the merger, in order, each change from <paramref name="low"/> up to, but without, <paramref name="high"/>.</summary>
    public static void Replay(Delta? node, in IdRow low, in IdRow high, ref RowMerger merger)
    {
        if (node is null)
            return;
        bool reachesLow = !node.row.Precedes(low), belowHigh = node.row.Precedes(high);
        if (reachesLow)
            Replay(node.left, low, high, ref merger);
        if (reachesLow && belowHigh)
            merger.Apply(node.row, node.added);
        if (belowHigh)
            Replay(node.right, low, high, ref merger);
    }

    /// <summary>Records the change of a row that the delta does not have.</summary>
    public static Delta Insert(Delta? node, in IdRow row, bool added)
    {
        if (node is null)
            return new Delta(row, added, HashCode.Combine(row.First, row.Second, row.Third), null, null);
        if (row.Precedes(node.row))
        {
            Delta lower = Insert(node.left, row, added);
            return lower.priority > node.priority
                ? lower.With(lower.left, node.With(lower.right, node.right))
                : node.With(lower, node.right);
        }

        Delta upper = Insert(node.right, row, added);
        return upper.priority > node.priority ? upper.With(node.With(node.left, upper.left), upper.right) : node.With(node.left, upper);
    }

    /// <summary>Takes back the change of a row that the delta has.</summary>
    public static Delta? Delete(Delta node, in IdRow row) =>
        node.row == row ? Join(node.left, node.right)
        : row.Precedes(node.row) ? node.With(Delete(node.left!, row), node.right)
        : node.With(node.left, Delete(node.right!, row));

    private static Delta? Join(Delta? lower, Delta? upper) =>
        lower is null || upper is null ? lower ?? upper
        : lower.priority > upper.priority ? lower.With(lower.left, Join(lower.right, upper))
        : upper.With(Join(lower, upper.left), upper.right);

    private Delta With(Delta? newLeft, Delta? newRight) => new(row, added, priority, newLeft, newRight);
}
