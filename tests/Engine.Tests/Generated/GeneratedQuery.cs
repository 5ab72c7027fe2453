using System.Text.RegularExpressions;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Tests.Reference;

namespace QueryCompiler.Tests.Generated;

/// <summary>A query, with what it is run with.</summary>
/// <param name="Body">The text after the prologue.</param>
/// <param name="Arguments">Terms in Turtle for variables such as <c>?a</c>. Those that the text mentions are its parameters.</param>
/// <param name="UnionDefaultGraph">The option of that name.</param>
internal sealed partial record GeneratedQuery(Phrase Body, IReadOnlyDictionary<string, string> Arguments, bool UnionDefaultGraph)
{
    public string Text => Lexicon.Prologue + Body;

    public Dictionary<string, Term> Parameters() => Arguments
        .Where(argument => Text.Contains(argument.Key, StringComparison.Ordinal))
        .ToDictionary(argument => argument.Key[1..], argument => Lexicon.Parse($":s :p {argument.Value} .").Single().Object);

    public Query Parse() => ReferenceEngine.Parse(Text);

    /// <summary>The same text with other resources and small integers, to which the engine lends this one's plan where it can.</summary>
    public GeneratedQuery WithOtherConstants() =>
        this with { Body = Phrase.Word(SmallConstants().Replace(Body.ToString(), digit => $"{(digit.Value[0] - '0' + 1) % 4}")) };

    /// <summary>Every query that is one step simpler.</summary>
    public IEnumerable<GeneratedQuery> Simplifications()
    {
        if (UnionDefaultGraph)
            yield return this with { UnionDefaultGraph = false };
        foreach (string name in Arguments.Keys)
            yield return this with { Arguments = Arguments.Where(argument => argument.Key != name).ToDictionary() };
        foreach (Phrase body in Body.Simplifications())
            yield return this with { Body = body };
    }

    public override string ToString() =>
        $"{Body}{string.Concat(Parameters().Select(parameter => $"\nwith ?{parameter.Key} = {parameter.Value}"))}"
        + (UnionDefaultGraph ? "\nwith the union default graph" : "");

    // A divisor stays: the digits of a quotient that does not end are left to each implementation.
    [GeneratedRegex(@"(?<=:n|(?<!LIMIT|OFFSET|/)[ (])[0-3](?=[ ,)\n])")]
    private static partial Regex SmallConstants();
}
