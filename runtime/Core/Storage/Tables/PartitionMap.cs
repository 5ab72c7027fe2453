using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// The partitions by predicate, as a persistent trie on the bits of the id from the lowest up. A lookup takes a few loads, and a change
/// copies a few small arrays however many predicates there are. The default value is the empty map.
/// </summary>
internal readonly struct PartitionMap
{
    // Wider levels would make lookups shorter and changes dearer.
    private const int LevelBits = 4;
    private const int LevelMask = (1 << LevelBits) - 1;

    private readonly Partition? leaf;
    private readonly PartitionMap[]? children;

    private PartitionMap(Partition? leaf, PartitionMap[]? children) => (this.leaf, this.children) = (leaf, children);

    public Partition? this[TermId predicate]
    {
        get
        {
            PartitionMap node = this;
            for (ulong bits = predicate.Bits; node.children is not null; bits >>= LevelBits)
                node = node.children[bits & LevelMask];
            return node.leaf?.Predicate == predicate ? node.leaf : null;
        }
    }

    /// <summary>A map of partitions whose predicates differ.</summary>
    public static PartitionMap Of(IEnumerable<Partition> partitions)
    {
        PartitionMap map = default;
        foreach (Partition partition in partitions)
            map = map.With(partition, 0, shared: false);
        return map;
    }

    /// <summary>The map with this partition in the place of its predicate.</summary>
    public PartitionMap With(Partition partition) => With(partition, 0, shared: true);

    /// <summary>All partitions, in no particular order.</summary>
    public List<Partition> ToList()
    {
        var partitions = new List<Partition>();
        AddTo(partitions);
        return partitions;
    }

    private static int ChildOf(Partition partition, int shift) => (int)(partition.Predicate.Bits >> shift) & LevelMask;

    private PartitionMap With(Partition partition, int shift, bool shared)
    {
        if (children is null && (leaf is null || leaf.Predicate == partition.Predicate))
            return new PartitionMap(partition, null);
        PartitionMap[] level = children is null ? new PartitionMap[LevelMask + 1] : shared ? [.. children] : children;
        if (leaf is not null)
            level[ChildOf(leaf, shift)] = this;
        int child = ChildOf(partition, shift);
        level[child] = level[child].With(partition, shift + LevelBits, shared);
        return new PartitionMap(null, level);
    }

    private void AddTo(List<Partition> partitions)
    {
        if (leaf is not null)
            partitions.Add(leaf);
        foreach (PartitionMap child in children ?? [])
            child.AddTo(partitions);
    }
}
