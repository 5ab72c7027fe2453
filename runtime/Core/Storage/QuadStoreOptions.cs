using QueryCompiler.Storage;

namespace QueryCompiler;

/// <summary>How a <see cref="QuadStore"/> behaves. The options are not stored with the data.</summary>
public sealed record QuadStoreOptions
{
    /// <summary>
    /// Property-graph mode: each quoted triple that is added is also asserted, in the graph of the statement that quotes it.
    /// Removing that statement does not remove the triple.
    /// </summary>
    public bool AssertQuoted { get; init; }

    /// <summary>
    /// Refuses all changes. A folder is then neither locked nor written, so it may be on a read-only disk or in use by a writer.
    /// The store shows what was committed when it was opened.
    /// </summary>
    public bool ReadOnly { get; init; }

    internal FileSystem FileSystem { get; init; } = FileSystem.Real;
}
