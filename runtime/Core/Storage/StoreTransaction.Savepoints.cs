using QueryCompiler.Storage;

namespace QueryCompiler;

// What an update request needs to be atomic inside a longer transaction.
public sealed partial class StoreTransaction
{
    internal QuadStore Store => store;

    /// <summary>Makes several changes, and takes all of them back if one fails. Views that they open must be closed by then.</summary>
    internal void Atomically(Action changes, CancellationToken cancellationToken)
    {
        SnapshotWriter.Savepoint before = Writer.Save(cancellationToken);
        try
        {
            changes();
        }
        catch
        {
            writer?.Restore(before);
            interner.Forget();
            throw;
        }
    }
}
