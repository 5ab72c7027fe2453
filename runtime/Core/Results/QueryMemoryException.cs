namespace QueryCompiler;

/// <summary>A query needed more than <see cref="QueryOptions.MemoryLimit"/>. The store and the engine stay usable.</summary>
public sealed class QueryMemoryException : QueryException
{
    internal QueryMemoryException(string message)
        : base(message)
    {
    }
}
