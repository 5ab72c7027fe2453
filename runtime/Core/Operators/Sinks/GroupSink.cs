using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>GROUP BY through a hash table. It numbers the groups, and each aggregate keeps its states in an array by that number.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GroupSink : Sink
{
    private readonly RowSet keys;
    private readonly List<AggregateColumn> columns = [];
    private readonly List<RowSet> distinctValues = [];
    private RowTable? result;

    // The groups that the columns have states for.
    private int capacity = 1;

    /// <summary>Makes a sink. With no keys it has the one group 0, even if no row comes.</summary>
    public GroupSink(Worker worker, int keyCount)
    {
        Worker = worker;
        keys = new RowSet(worker.Workspace, keyCount);
        if (keyCount == 0)
            keys.Add();
    }

    internal Worker Worker { get; }

    internal override bool CanMerge => distinctValues.Count == 0 && columns.TrueForAll(column => column.CanMerge);

    /// <summary>The number of the group with this key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(TermId key) => WithRoom(keys.FindOrAdd(key));

    /// <inheritdoc cref="Find(TermId)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(TermId first, TermId second) => WithRoom(keys.FindOrAdd(first, second));

    /// <inheritdoc cref="Find(TermId)"/>
    public int Find(params ReadOnlySpan<TermId> key) => WithRoom(keys.FindOrAdd(key));

    /// <summary>Adds an aggregate, whose results are the table's next column.</summary>
    public T Add<T>(T column)
        where T : AggregateColumn
    {
        column.Reserve(Worker.Workspace, 0, capacity);
        columns.Add(column);
        return column;
    }

    /// <summary>A set in which a DISTINCT aggregate notes the values that it has had, each row led by the group's number.</summary>
    public RowSet NewDistinctValues(int width)
    {
        distinctValues.Add(new RowSet(Worker.Workspace, width));
        return distinctValues[^1];
    }

    /// <inheritdoc/>
    public override void Clear()
    {
        columns.ForEach(column => column.Clear(keys.Count));
        distinctValues.ForEach(values => values.Clear());
        if (keys.Rows.Width > 0)
            keys.Clear();
    }

    /// <inheritdoc/>
    public override RowTable Finish()
    {
        int keyCount = keys.Rows.Width;
        result ??= new RowTable(Worker.Workspace, keyCount + columns.Count);
        result.Truncate(0);
        for (int group = 0; group < keys.Count; group++)
        {
            Worker.Workspace.Poll(group);
            Span<TermId> row = result.AddRow();
            keys.Rows[group].CopyTo(row);
            for (int i = 0; i < columns.Count; i++)
                row[keyCount + i] = columns[i].Result(Worker.Evaluator, group);
        }

        return result;
    }

    internal override void Merge(Sink other)
    {
        var more = (GroupSink)other;
        for (int theirs = 0; theirs < more.keys.Count; theirs++)
        {
            Worker.Workspace.Poll(theirs);
            int group = Find(more.keys.Rows[theirs]);
            for (int i = 0; i < columns.Count; i++)
                columns[i].Merge(Worker.Evaluator, group, more.columns[i], theirs);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WithRoom(int group)
    {
        if (group == capacity)
            Grow();
        return group;
    }

    private void Grow()
    {
        int grown = Math.Max(16, 2 * capacity);
        foreach (AggregateColumn column in columns)
            column.Reserve(Worker.Workspace, capacity, grown);
        capacity = grown;
    }
}
