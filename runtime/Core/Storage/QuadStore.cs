using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler;

/// <summary>
/// A set of quads, in memory or in a folder. Any number of threads may use it: each read sees one committed state and never waits,
/// and writers take turns. Each call that changes it is one transaction; <see cref="BeginTransaction"/> groups several.
/// </summary>
public sealed partial class QuadStore : IQuadSource, IDisposable
{
    private readonly WriterLock writerLock = new();

    // Held while the current snapshot is replaced, and so while the folder is written.
    private readonly Lock publishing = new();
    private volatile Snapshot? current;

    /// <summary>Makes an empty store in memory.</summary>
    public QuadStore(QuadStoreOptions? options = null)
    {
        Options = options ?? new QuadStoreOptions();
        current = Snapshot.CreateEmpty();
    }

    /// <summary>The options that the store was made or opened with.</summary>
    public QuadStoreOptions Options { get; }

    /// <summary>The number of quads in all graphs.</summary>
    public long Count => Current.Tables.Counts.Quads;

    bool IQuadSource.HoldsTripleTerms => true;

    private Snapshot Current => current ?? throw new ObjectDisposedException(nameof(QuadStore));

    /// <summary>Whether the store holds a quad. Its graph may be a composition.</summary>
    public bool Contains(Quad quad) =>
        quad is { Subject: not null, Predicate: not null, Object: not null }
        && Match(quad.Subject, quad.Predicate, quad.Object, quad.Graph is null ? GraphSelector.Default : GraphSelector.Named(quad.Graph)).Any();

    /// <inheritdoc/>
    /// <remarks>
    /// The quads stream from the state that the store has when the enumeration starts, whatever happens to it later.
    /// A composition is matched only when it is selected by its name.
    /// </remarks>
    public IEnumerable<Quad> Match(Term? subject = null, Iri? predicate = null, Term? @object = null, GraphSelector graphs = default) =>
        QuadMatcher.Match(() => Lease().OpenView(), subject, predicate, @object, graphs);

    /// <summary>The names of the stored graphs, empty ones included. <see cref="GetCompositions"/> lists the compositions.</summary>
    public IEnumerable<Term> GetGraphNames()
    {
        using DatasetView view = Lease().OpenView();
        var names = new List<Term>(view.Access.Graphs.Count);
        foreach (TermId name in view.Access.Graphs.Ids)
            names.Add(view.Terms.Decode(name)!);
        return names;
    }

    /// <summary>The compositions that the store keeps, each with its members.</summary>
    public IReadOnlyDictionary<Iri, IReadOnlyList<Iri>> GetCompositions()
    {
        using DatasetView view = Lease().OpenView();
        QuadTables tables = view.Access.Catalog;
        return tables.CompositionNames().ToDictionary(Decode, IReadOnlyList<Iri> (name) => [.. tables.MembersOf(name).Select(Decode)]);

        Iri Decode(TermId id) => (Iri)view.Terms.Decode(id)!;
    }

    /// <summary>Adds a quad. Returns false if that changed nothing.</summary>
    /// <inheritdoc cref="StoreTransaction.Add(Quad)" path="/exception"/>
    public bool Add(Quad quad) => Change(transaction => transaction.Add(quad), CancellationToken.None) != 0;

    /// <summary>Adds all the quads or, if one is refused, none. Returns by how many the store grew.</summary>
    /// <inheritdoc cref="StoreTransaction.Add(Quad)" path="/exception"/>
    public long AddRange(IEnumerable<Quad> quads, CancellationToken cancellationToken = default) =>
        Change(transaction => transaction.AddRange(quads, cancellationToken), cancellationToken);

    /// <inheritdoc cref="StoreTransaction.Insert"/>
    /// <returns>By how many quads the store grew.</returns>
    public long Insert(IEnumerable<Quad> quads, Term? graph = null, CancellationToken cancellationToken = default) =>
        Change(transaction => transaction.Insert(quads, graph, cancellationToken), cancellationToken);

    /// <summary>Removes a quad. Returns false if it was not there.</summary>
    /// <inheritdoc cref="StoreTransaction.Remove(Quad)" path="/exception"/>
    public bool Remove(Quad quad) => Change(transaction => transaction.Remove(quad), CancellationToken.None) != 0;

    /// <summary>Starts a transaction, once the one before it has ended. Dispose it, whether or not it is committed.</summary>
    /// <exception cref="InvalidOperationException">The store is read-only, or the caller has a transaction open on it.</exception>
    public StoreTransaction BeginTransaction(CancellationToken cancellationToken = default)
    {
        if (Options.ReadOnly)
            throw new InvalidOperationException("The store was opened read-only, so it cannot be changed.");
        ObjectDisposedException.ThrowIf(!writerLock.Enter(cancellationToken), this);
        try
        {
            return new StoreTransaction(this, Lease());
        }
        catch
        {
            writerLock.Exit();
            throw;
        }
    }

    /// <summary>Closes the store. Reads that have begun can go on to their end; a transaction that is open can no longer commit.</summary>
    public void Dispose()
    {
        writerLock.Close();
        lock (publishing)
        {
            if (current is not { } last)
                return;
            current = null;
            last.Release();
        }
    }

    /// <summary>The committed state, with a lease that the caller must release.</summary>
    internal Snapshot Lease()
    {
        // A snapshot loses its last lease only after another has taken its place.
        while (true)
        {
            Snapshot snapshot = Current;
            if (snapshot.TryLease())
                return snapshot;
        }
    }

    /// <summary>Makes a writer's changes the committed state. Returns false if there were none.</summary>
    internal bool Publish(SnapshotWriter writer, CancellationToken cancellationToken)
    {
        Snapshot next = writer.ToSnapshot(cancellationToken);
        lock (publishing)
        {
            if (next == Current)
                return false;
            if (next.Wear.CallsForSweep(next.Tables.Counts.Quads, next.Dictionary.RecordBytes))
                next = Sweeper.Sweep(next, cancellationToken);
            current = next;
            return true;
        }
    }

    internal void EndTransaction() => writerLock.Exit();

    private long Change(Action<StoreTransaction> change, CancellationToken cancellationToken)
    {
        using StoreTransaction transaction = BeginTransaction(cancellationToken);
        change(transaction);
        long growth = transaction.Growth(cancellationToken);
        transaction.Commit(cancellationToken);
        return growth;
    }
}
