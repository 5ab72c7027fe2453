using System.ComponentModel;
using QueryCompiler.Functions;

namespace QueryCompiler.CompilerServices;

/// <summary>A call of a static method that the source generator knows as a function.</summary>
/// <param name="evaluator">The worker's evaluator.</param>
/// <param name="name">The function's IRI, for the message if it throws.</param>
/// <param name="function">Converts the arguments, calls the method and converts its result.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DirectFunctionSite(Evaluator evaluator, TermId name, Func<TermTable, ReadOnlySpan<TermId>, TermId> function)
{
    /// <summary>Calls the function.</summary>
    public TermId Call(params ReadOnlySpan<TermId> arguments)
    {
        try
        {
            return function(evaluator.Terms, arguments);
        }
        catch (Exception failure) when (UserCode.IsFault(evaluator, failure))
        {
            throw UserCode.Failure(evaluator, name, failure);
        }
    }
}
