using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Optimizer;

/// <summary>
/// Turns property paths into joins and unions of triple patterns, by SPARQL 1.1 section 18.4, so that they are planned like any other.
/// Only repetition needs an operator of its own.
/// </summary>
internal sealed class ExpandPaths : Pass
{
    private int variables;

    protected override Pattern Rewrite(Pattern pattern) =>
        pattern is PathPattern path ? Expand(path.Subject, path.Path, path.Object) : pattern;

    private Pattern Expand(Node subject, PropertyPath path, Node @object)
    {
        switch (path)
        {
            case LinkPath link:
                return new Bgp([new(subject, link.Predicate, @object)]);
            case InversePath inverse:
                return Expand(@object, inverse.Path, subject);
            case AlternativePath alternative:
                return new Union([.. alternative.Choices.Select(choice => Expand(subject, choice, @object))]);
            case SequencePath sequence:
                Node[] stops = [subject, .. sequence.Steps.Skip(1).Select(_ => Fresh("via")), @object];
                return Patterns.Join(sequence.Steps.Select((step, i) => Expand(stops[i], step, stops[i + 1])));
            case NegatedPath negated:
                Variable predicate = Fresh("link");
                return new Filter(
                    new Bgp([new(subject, predicate, @object)]), new Call(Builtin.Not, [new In(predicate, negated.Excluded)]));
            case RepeatedPath { Path: RepeatedPath inner } outer:
                // Any two repetitions make one, which saves a search inside each step of a search.
                var both = new RepeatedPath(inner.Path, outer.AllowsZero || inner.AllowsZero, outer.AllowsMany || inner.AllowsMany);
                return Expand(subject, both, @object);
            case RepeatedPath repeated:
                (PropertyPath step, bool allowsZero) = repeated.AllowsMany ? Unrepeated(repeated.Path) : (repeated.Path, false);
                Variable from = Fresh("from"), to = Fresh("to");
                return new Closure(
                    subject, @object, from, Expand(from, step, to), to, repeated.AllowsZero || allowsZero, repeated.AllowsMany);
            default:
                throw new InvalidOperationException($"No expansion for {path.GetType().Name}.");
        }
    }

    /// <summary>
    /// The step of a <c>*</c> or <c>+</c> path without the repetitions among its choices, which the outer one makes anyway,
    /// and whether one of them allowed length zero.
    /// </summary>
    private static (PropertyPath Step, bool AllowsZero) Unrepeated(PropertyPath path)
    {
        switch (path)
        {
            case RepeatedPath repeated:
                (PropertyPath step, bool allowsZero) = Unrepeated(repeated.Path);
                return (step, allowsZero || repeated.AllowsZero);
            case InversePath inverse:
                (PropertyPath inverted, bool invertedAllowsZero) = Unrepeated(inverse.Path);
                return (new InversePath(inverted), invertedAllowsZero);
            case AlternativePath alternative:
                (PropertyPath Step, bool AllowsZero)[] choices = [.. alternative.Choices.Select(Unrepeated)];
                return (new AlternativePath([.. choices.Select(choice => choice.Step)]), choices.Any(choice => choice.AllowsZero));
            default:
                return (path, false);
        }
    }

    private Variable Fresh(string role) => Variable.Hidden($"{role}_{++variables}");
}
