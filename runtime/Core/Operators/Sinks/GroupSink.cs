using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Execution;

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
        result ??= new RowTable(Worker.Workspace, keys.Rows.Width + columns.Count);
        result.Resize(keys.Count);
        if (Pieces.Threads(Worker.QueryRun, keys.Count) > 1 && CanMerge)
            Pieces.Run(Worker, keys.Count, WriteResults);
        else
            WriteResults(Worker, 0, keys.Count);
        return result;
    }

    // Threads merge the groups that both sinks have, since no two of those meet in one state. Only new groups wait for this thread.
    internal override void Merge(Sink other)
    {
        var more = (GroupSink)other;
        bool[] isMerged = Worker.Workspace.RentCleared<bool>(more.keys.Count);
        Pieces.Run(Worker, more.keys.Count, (worker, start, end) =>
        {
            for (int theirs = start; theirs < end; theirs++)
            {
                if (keys.Find(more.keys.Rows[theirs]) is >= 0 and int group)
                {
                    MergeGroup(worker, group, more, theirs);
                    isMerged[theirs] = true;
                }
            }
        });
        for (int theirs = 0; theirs < more.keys.Count; theirs++)
        {
            Worker.Workspace.Poll(theirs);
            if (!isMerged[theirs])
                MergeGroup(Worker, Find(more.keys.Rows[theirs]), more, theirs);
        }
        Worker.Workspace.Return(isMerged);
    }

    private void MergeGroup(Worker worker, int group, GroupSink more, int theirs)
    {
        for (int i = 0; i < columns.Count; i++)
            columns[i].Merge(worker.Evaluator, group, more.columns[i], theirs);
    }

    private void WriteResults(Worker worker, int start, int end)
    {
        int keyCount = keys.Rows.Width;
        for (int group = start; group < end; group++)
        {
            worker.Workspace.Poll(group);
            Span<TermId> row = result!.Cells.AsSpan(group * result.Width, result.Width);
            keys.Rows[group].CopyTo(row);
            for (int i = 0; i < columns.Count; i++)
                row[keyCount + i] = columns[i].Result(worker.Evaluator, group);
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
