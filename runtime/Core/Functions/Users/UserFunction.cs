using System.ComponentModel;
using QueryCompiler.Functions;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// A function of the user's, looked up once when a run starts. Calling one that does not exist is an error of the expression.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UserFunction(Evaluator evaluator, TermId name)
{
    private readonly Func<IReadOnlyList<Term>, Term?>? function = evaluator.Functions?.FindFunction(UserCode.NameOf(evaluator, name));

    /// <summary>Calls the function.</summary>
    public TermId Call(params ReadOnlySpan<TermId> arguments) =>
        function is not null && UserCode.Decode(evaluator, arguments) is Term[] terms
            ? evaluator.Terms.Intern(UserCode.Run(evaluator, name, terms, function))
            : default;
}
