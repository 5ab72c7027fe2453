using System.Runtime.CompilerServices;

namespace QueryCompiler.Language.Analysis;

/// <summary>Keys a table by identity. A record's own equality would walk the whole tree beneath it.</summary>
internal sealed class ReferenceComparer<T> : IEqualityComparer<T>
    where T : class
{
    public static ReferenceComparer<T> Instance { get; } = new();

    public bool Equals(T? x, T? y) => ReferenceEquals(x, y);

    public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
}
