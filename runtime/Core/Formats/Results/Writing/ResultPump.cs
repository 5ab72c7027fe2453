using System.Buffers;
using QueryCompiler.Results;

namespace QueryCompiler.Formats.Results;

/// <summary>
/// Moves the rows of a running query into a document: all at once, or in steps between which the caller can flush asynchronously.
/// Nothing is written before the query has given its first row or ended, so an early failure leaves the output untouched.
/// </summary>
internal abstract class ResultPump : IDisposable
{
    private RowCursor? cursor;

    public long RowCount { get; private set; }

    /// <summary>Where the writer of the format sends its bytes.</summary>
    protected RelayStream Relay { get; } = new();

    /// <summary>
    /// Writes until the writer's buffer has spilled into <paramref name="destination"/>. False once the document is whole.
    /// </summary>
    public bool WriteSome(IBufferWriter<byte> destination, CancellationToken cancellationToken = default)
    {
        Relay.SendTo(destination);
        while (WriteNext(cancellationToken))
        {
            if (Relay.HasSent)
                return true;
        }

        return false;
    }

    public void WriteAll(Stream destination, CancellationToken cancellationToken)
    {
        Relay.SendTo(destination);
        try
        {
            while (WriteNext(cancellationToken))
                continue;
        }
        catch (Exception error) when (error is not IOException)
        {
            Abandon();
            throw;
        }
    }

    public void Dispose() => cursor?.Dispose();

    protected abstract RowCursor Open();

    protected abstract void WriteHead();

    protected abstract void WriteRow(RowCursor row);

    /// <summary>Closes the document, and flushes it.</summary>
    protected abstract void Finish();

    /// <summary>Leaves the document in a state that shows that it is unfinished.</summary>
    protected virtual void Abandon()
    {
    }

    private bool WriteNext(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        bool isFirst = cursor is null;
        cursor ??= Open();
        bool hasRow = cursor.MoveNext();
        if (isFirst)
            WriteHead();
        if (hasRow)
            WriteRow(cursor);
        else
            Finish();
        RowCount += hasRow ? 1 : 0;
        return hasRow;
    }
}
