using System.ComponentModel;
using QueryCompiler.Functions;

namespace QueryCompiler.CompilerServices;

/// <summary>One group's state of a user's aggregate. It is an error if an argument is, or if no aggregate has the name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct CustomAggregate
{
    private IAggregator? aggregator;
    private bool failed;

    /// <summary>Adds the arguments for one solution.</summary>
    public void Add(Evaluator evaluator, TermId name, params ReadOnlySpan<TermId> arguments)
    {
        if (Start(evaluator, name) is IAggregator started && UserCode.Decode(evaluator, arguments) is Term[] terms)
            UserCode.Run(evaluator, name, (started, terms), static call => { call.started.Add(call.terms); return true; });
        else
            failed = true;
    }

    /// <summary>The value of the aggregate.</summary>
    public TermId Result(Evaluator evaluator, TermId name) => Start(evaluator, name) is IAggregator started
        ? evaluator.Terms.Intern(UserCode.Run(evaluator, name, started, static finished => finished.GetResult()))
        : default;

    private IAggregator? Start(Evaluator evaluator, TermId name)
    {
        if (!failed && aggregator is null && evaluator.Functions?.FindAggregate(UserCode.NameOf(evaluator, name)) is { } create)
            aggregator = UserCode.Run(evaluator, name, create, static factory => factory());
        return failed ? null : aggregator;
    }
}
