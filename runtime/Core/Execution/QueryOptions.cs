namespace QueryCompiler;

/// <summary>The limits and the dataset of one run of a query or update.</summary>
public sealed record QueryOptions
{
    internal static QueryOptions Default { get; } = new();

    /// <summary>How long the query may take, from when it starts until its last row is read. Null is no limit.</summary>
    public TimeSpan? Timeout
    {
        get;
        init => field = value is null || value > TimeSpan.Zero ? value : throw NotPositive(nameof(Timeout));
    }

    /// <summary>
    /// The bytes that the query's tables, sorts and computed terms may take. Null is half of the memory that the process may use.
    /// </summary>
    public long? MemoryLimit
    {
        get;
        init => field = value is null or > 0 ? value : throw NotPositive(nameof(MemoryLimit));
    }

    /// <summary>The most threads that may work on the query. Null is one for each core. A small query uses only the caller's.</summary>
    public int? MaxParallelism
    {
        get;
        init => field = value is null or > 0 ? value : throw NotPositive(nameof(MaxParallelism));
    }

    /// <summary>Whether the default graph of a query that names no dataset is the union of all named graphs.</summary>
    public bool UnionDefaultGraph { get; init; }

    /// <summary>
    /// The graphs whose merge is the default graph. If this or <see cref="NamedGraphs"/> has any, they replace the query's FROM clauses.
    /// </summary>
    public IReadOnlyList<Iri> DefaultGraphs { get; init; } = [];

    /// <summary>The graphs that GRAPH can match, as FROM NAMED would give them.</summary>
    public IReadOnlyList<Iri> NamedGraphs { get; init; } = [];

    /// <summary>What SERVICE and LOAD may reach. By default, nothing.</summary>
    public RemoteAccess RemoteAccess { get; init; } = RemoteAccess.None;

    /// <summary>Makes the smallest query use several threads and batches, for tests.</summary>
    internal bool Stress { get; init; }

    private static ArgumentOutOfRangeException NotPositive(string name) => new(name, $"{name} must be positive, or null.");
}
