namespace QueryCompiler.Storage;

/// <summary>Memory that may be damaged, such as a mapped file. Each byte must be verified before it is first read.</summary>
internal unsafe interface ICheckedMemory
{
    /// <summary>The unit in which memory is verified: a page, so that a lookup checks no more than it had to fetch anyway.</summary>
    const int BlockLength = 4096;

    /// <summary>Throws unless these bytes are intact. That is cheap for bytes that were verified before.</summary>
    void Verify(byte* start, long length);
}
