using System.Text;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Functions;

/// <summary>The boundary between a running query and the functions and aggregates of its user.</summary>
internal static class UserCode
{
    public static string NameOf(Evaluator evaluator, TermId name) => Encoding.UTF8.GetString(evaluator.Terms.Stored(name).Text);

    /// <summary>The arguments as terms, or null if one is an error.</summary>
    public static Term[]? Decode(Evaluator evaluator, ReadOnlySpan<TermId> arguments)
    {
        if (arguments.Contains(TermId.Unbound))
            return null;
        var terms = new Term[arguments.Length];
        for (int i = 0; i < terms.Length; i++)
            terms[i] = evaluator.Terms.Decode(arguments[i])!;
        return terms;
    }

    /// <summary>Runs the user's code, and turns what it throws into a failure of the query.</summary>
    public static TResult Run<TState, TResult>(Evaluator evaluator, TermId name, TState state, Func<TState, TResult> code)
    {
        try
        {
            return code(state);
        }
        catch (Exception failure) when (IsFault(evaluator, failure))
        {
            throw Failure(evaluator, name, failure);
        }
    }

    /// <summary>Whether an exception is more than the user's code noticing that the query was cancelled.</summary>
    public static bool IsFault(Evaluator evaluator, Exception thrown) =>
        thrown is not OperationCanceledException || !evaluator.CancellationToken.IsCancellationRequested;

    public static QueryException Failure(Evaluator evaluator, TermId name, Exception cause) =>
        new($"The function <{NameOf(evaluator, name)}> failed: {cause.Message}", cause);
}
