using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>An immutable set of ids, kept as the values of a relation's only key.</summary>
internal readonly record struct IdSet(Relation Rows)
{
    private const ulong Key = 0;

    public static IdSet Empty => new(Relation.Empty);

    public int Count => Rows.Count;

    /// <summary>The ids, valid while the set is reachable.</summary>
    public Run Ids => Rows.Fold().Find(new TermId(Key));

    public bool Contains(TermId id) => Rows.Contains(new IdRow(Key, id.Bits));

    /// <summary>The set with ids added or removed. They may come in any order and may repeat.</summary>
    public IdSet With(ReadOnlySpan<ulong> ids, bool add = true)
    {
        if (ids.IsEmpty)
            return this;
        var rows = new RowList(wide: false, ids.Length);
        foreach (ulong id in ids)
            rows.Add(Key, id);
        rows.SortDistinct();
        return new IdSet(Rows.With(rows, add));
    }
}
