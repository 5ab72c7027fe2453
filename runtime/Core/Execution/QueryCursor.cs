using QueryCompiler.CompilerServices;

namespace QueryCompiler.Execution;

/// <summary>Reads the rows of a run, and owns it. The work begins with the first call of <see cref="MoveNext"/>.</summary>
internal sealed class QueryCursor(QueryRun run, bool distinct) : IdCursor(run)
{
    private ResultProducer? producer;
    private RowTable? rows;

    // Nested loops repeat the outer ones' values in row after row. Terms are immutable, so those rows can share one.
    private (TermId Id, Term? Term)[]? previous;
    private int row, end;
    private long toSkip;
    private RunTrace? trace;
    private bool isDisposed;

    public override TermId this[int column] => rows!.Cells[row * rows.Width + column];

    public override bool MoveNext() => ++row < end || NextBatch();

    public override Term? Decode(int column)
    {
        TermId id = this[column];
        if (previous is null)
            return Run.Terms.Decode(id);
        ref (TermId Id, Term? Term) last = ref previous[column];
        if (last.Id != id)
            last = (id, Run.Terms.Decode(id));
        return last.Term;
    }

    public override void Dispose()
    {
        if (isDisposed)
            return;
        (isDisposed, end, rows) = (true, 0, null);
        producer?.Stop();
        Run.Dispose();
        trace?.End();
    }

    private bool Produce()
    {
        if (rows is not null)
            return producer?.Produce() ?? false;
        trace = Run.IsOutermost ? RunTrace.Start(Run.Query.Form) : null;
        Run.Start(distinct);
        (rows, toSkip) = (Run.Worker(0).Output.Rows, Run.Program.Offset);
        producer = ResultProducer.Begin(Run);
        return true;
    }

    private bool NextBatch()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        try
        {
            while (Produce())
            {
                OutputSink batch = Run.Worker(0).Output;
                int skipped = (int)Math.Min(toSkip, batch.Count);
                (row, end, toSkip) = (batch.Start + skipped, rows!.Count, toSkip - skipped);
                trace?.Rows += end - row;
                if (end - row > 1)
                    previous ??= new (TermId, Term?)[rows.Width];
                if (row < end)
                    return true;
            }

            return false;
        }
        catch (Exception failure)
        {
            Exception? explained = Run.Explain(failure);
            trace?.Fail(explained ?? failure);
            if (explained is null)
                throw;
            throw explained;
        }
    }
}
