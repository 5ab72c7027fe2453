using System.Runtime.ExceptionServices;

namespace QueryCompiler.Language.Text;

/// <summary>
/// Runs recursive work where it cannot overflow the stack. The caller's thread may have 256 KB, inside an editor
/// or a server, and an overflow ends the process.
/// </summary>
internal static class DeepStack
{
    // At a few kilobytes a level this fits any thread. A lower bound would make ordinary queries pay for starting one.
    private const int ShallowDepth = 32;

    // Generous, since this is address space: only the pages that are touched take memory.
    private const int BaseBytes = 16 << 20;
    private const int BytesPerLevel = 64 << 10;

    /// <summary>Runs <paramref name="work"/>, which recurses <paramref name="depth"/> levels, and waits for it.</summary>
    public static T Run<T>(int depth, Func<T> work)
    {
        if (depth <= ShallowDepth)
            return work();

        T result = default!;
        ExceptionDispatchInfo? failure = null;
        int stackBytes = BaseBytes + (Math.Min(depth, Limits.Depth) * BytesPerLevel);
        var thread = new Thread(Work, stackBytes) { IsBackground = true, Name = "SPARQL compiler" };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Work()
        {
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
