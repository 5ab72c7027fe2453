using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>One of several sinks that share a parallel read. Each is used by one thread at a time.</summary>
internal interface IChunkedQuadSink : IQuadSink
{
    /// <summary>Says that the statements that follow belong to this chunk. Numbers rise in input order, and may have gaps.</summary>
    void StartChunk(int number);
}
