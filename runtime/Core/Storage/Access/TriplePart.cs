namespace QueryCompiler.Storage;

/// <summary>A place in a triple.</summary>
internal enum TriplePart
{
    Subject,
    Predicate,
    Object,
}
