namespace QueryCompiler.Storage;

/// <summary>What a run of a query may spend on the terms that it computes.</summary>
internal interface IMemoryBudget
{
    /// <summary>Counts so many more bytes, besides the run's local terms, and throws if the total is too high.</summary>
    void Charge(long size);
}
