using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Reads one document a step at a time, so that the same parser can fill a store or feed a lazy sequence.</summary>
internal interface IQuadParser : IDisposable
{
    /// <summary>Passes the next few statements, perhaps none, to <paramref name="sink"/>. Returns false at the end.</summary>
    bool ReadMore(IQuadSink sink);
}
