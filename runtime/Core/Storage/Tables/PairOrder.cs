namespace QueryCompiler.Storage;

/// <summary>Which end of a triple is the key of a pair.</summary>
internal enum PairOrder
{
    BySubject,
    ByObject,
}
