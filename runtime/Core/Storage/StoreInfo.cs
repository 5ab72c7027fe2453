namespace QueryCompiler;

/// <summary>The counts and sizes of a <see cref="QuadStore"/> at one moment.</summary>
public sealed record StoreInfo
{
    internal StoreInfo()
    {
    }

    /// <summary>The quads in all graphs.</summary>
    public long Quads { get; internal init; }

    /// <summary>Those of the quads that are in the default graph.</summary>
    public long DefaultGraphQuads { get; internal init; }

    /// <summary>The named graphs, empty ones included.</summary>
    public long Graphs { get; internal init; }

    /// <summary>The predicates in use.</summary>
    public long Predicates { get; internal init; }

    /// <summary>
    /// The terms in the dictionary. Most numbers and dates need no entry; a term that is no longer used counts until it is reclaimed.
    /// </summary>
    public long Terms { get; internal init; }

    /// <summary>Those of the terms that are triple terms.</summary>
    public long TripleTerms { get; internal init; }

    /// <summary>The bytes of the dictionary, in memory or mapped from a file.</summary>
    public long DictionaryBytes { get; internal init; }

    /// <summary>The bytes of the indexes, in memory or mapped from a file.</summary>
    public long IndexBytes { get; internal init; }

    /// <summary>The bytes of the data file and the log; 0 for a store in memory.</summary>
    public long DiskBytes { get; internal init; }
}
