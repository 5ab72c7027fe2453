using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Writes the statements that it takes as one document.</summary>
internal interface IQuadWriter : IQuadSink
{
    /// <summary>Ends the document and flushes the stream, which stays open.</summary>
    void Finish();
}
