using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace QueryCompiler.CompilerServices;

/// <summary>Runs a query on the thread pool, a few rows at a time, so that the thread that awaits them is never held up by it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AsyncResults
{
    // Larger batches switch threads less often, and read further ahead of a caller who may stop early.
    private const int BatchRows = 256;

    // Rows that come slowly are handed over once they have waited this long.
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(5);

    /// <summary>
    /// The items of a result that <paramref name="run"/> makes for a token. That token joins the call's and the enumeration's.
    /// </summary>
    public static async IAsyncEnumerable<T> Stream<T>(
        Func<CancellationToken, IEnumerable<T>> run, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        using IEnumerator<T> items = run(cancellationToken).GetEnumerator();
        List<T> batch = [];
        for (bool more = true; more;)
        {
            (more, ExceptionDispatchInfo? failure) = await Task.Run(() => Fill(batch, items), cancellationToken).ConfigureAwait(false);
            foreach (T item in batch)
                yield return item;
            failure?.Throw();
        }
    }

    private static (bool More, ExceptionDispatchInfo? Failure) Fill<T>(List<T> batch, IEnumerator<T> items)
    {
        batch.Clear();
        try
        {
            long start = Stopwatch.GetTimestamp();
            while (batch.Count == 0 || (batch.Count < BatchRows && Stopwatch.GetElapsedTime(start) < BatchTime))
            {
                if (!items.MoveNext())
                    return (false, null);
                batch.Add(items.Current);
            }

            return (true, null);
        }
        catch (Exception failure)
        {
            // The rows before a failure are delivered, as they are without await.
            return (false, ExceptionDispatchInfo.Capture(failure));
        }
    }
}
