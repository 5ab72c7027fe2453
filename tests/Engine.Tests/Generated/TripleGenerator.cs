using static QueryCompiler.Tests.Generated.Phrase;

namespace QueryCompiler.Tests.Generated;

/// <summary>Random triple patterns and paths. Most share a variable with what came before them.</summary>
internal sealed class TripleGenerator(Dice dice, Scope scope)
{
    public Phrase Triples() => dice.Weigh(
        (30, Link),
        (24, () => Attribute(Subject())),
        (7, () => Member($"{Subject()} {Predicate()} {(dice.Chance(80) ? scope.Bind(scope.Any(reuse: 15)) : Lexicon.Constant(dice))} .")),
        (12, () => Member($"{Subject()} {Path(2)} {Object()} .")),
        (5, () => Member($"{Quoted(1)} {(dice.Chance(30) ? Predicate() : ":i")} {scope.Bind(scope.Value(reuse: 5))} .")),
        (1, () => Member($"{Subject()} {dice.Pick(Lexicon.Links)} {Quoted(1)} .")),
        (1, () => Member($"{Subject()} {dice.Pick(Lexicon.Links)} {Object()} {{| :i {scope.Bind(scope.Value(reuse: 20))} |}} .")),
        (6, Star),
        (3, Triangle));

    private Phrase Link() => dice.Chance(70)
        ? Member($"{Subject()} {dice.Pick(Lexicon.Links)} {Object()} .")
        : Member($"{Object()} {dice.Pick(Lexicon.Links)} {Subject()} .");

    private Phrase Attribute(string subject)
    {
        (string predicate, string[] values) = dice.Pick(Lexicon.Attributes);
        return Member($"{subject} {predicate} {(dice.Chance(88) ? scope.Bind(scope.Value(reuse: 8)) : dice.Pick(values))} .");
    }

    private Phrase Star()
    {
        string centre = scope.Bind(scope.Node(reuse: 80));
        return Join(" ", dice.Repeat(2, 3, () =>
            dice.Chance(60) ? Attribute(centre) : Member($"{centre} {dice.Pick(Lexicon.Links)} {Object()} .")));
    }

    private Phrase Triangle()
    {
        string[] corners = dice.Shuffle([scope.Bind("?a"), scope.Bind("?b"), scope.Bind("?c")]);
        (int From, int To)[] edges = [(0, 1), (1, 2), dice.Pick((2, 0), (0, 2))];
        return Join(" ", [.. edges.Select(edge => Member($"{corners[edge.From]} {dice.Pick(Lexicon.Links)} {corners[edge.To]} ."))]);
    }

    private string Subject() => End(reuse: 88);

    private string Object() => End(reuse: 12);

    private string Predicate() => scope.Bind(dice.Chance(92) ? "?p" : scope.Any(reuse: 50));

    private string End(int reuse) => dice.Weigh(
        (84, () => scope.Bind(scope.Node(reuse))),
        (12, () => Lexicon.Resource(dice)),
        (4, () => "[]"));

    private string Quoted(int depth)
    {
        string subject = depth > 0 && dice.Chance(12) ? Quoted(depth - 1) : Subject();
        return $"<< {subject} {(dice.Chance(35) ? Predicate() : dice.Pick(Lexicon.Links))} {Object()} >>";
    }

    private Phrase Path(int depth) => dice.Weigh(
        (depth == 2 ? 0 : 12, () => Step($"{(dice.Chance(92) ? dice.Pick(Lexicon.Links) : dice.Pick(":i", ":absent"))}")),
        (1, () => Step($"!({dice.Pick(":p", ":p|:i|:v", "^:q", ":q|^:p|^:r")})")),
        (depth > 0 ? 7 : 0, () => Step($"({Path(depth - 1)}){dice.Pick("*", "+", "?")}")),
        (depth > 0 ? 2 : 0, () => Step($"(^({Path(depth - 1)}))")),
        (depth > 0 ? 5 : 0, () => Step($"({Path(depth - 1)}/{Path(depth - 1)})")),
        (depth > 0 ? 3 : 0, () => Step($"({Path(depth - 1)}|{Path(depth - 1)})")));

    private static Phrase Step(FormattableString text) => Of(Category.Path, text);
}
