namespace QueryCompiler.Tests.Generated;

/// <summary>Random datasets, with cycles, blank nodes, quoted triples and triples that graphs share.</summary>
internal sealed class DataGenerator(Dice dice, int statements, int nodes)
{
    /// <summary>How the labels of the data's blank nodes start, which tells them from those that a query makes.</summary>
    public const string BlankPrefix = "_:kept";

    private readonly List<string> triples = [];

    // These vary, so that the planner sees skew, lopsided predicates and stores without named graphs.
    private readonly int skew = dice.Pick(0, 0, 2, 30);
    private readonly int namedShare = dice.Pick(0, 30, 45, 45, 60);
    private readonly string[] links = [.. Lexicon.Links, .. Enumerable.Repeat(dice.Pick(Lexicon.Links), dice.Pick(0, 0, 8))];

    public static List<Quad> Small(Dice dice) => new DataGenerator(dice, statements: 25 + dice.Below(70), nodes: 4 + dice.Below(3)).Next();

    /// <summary>Enough for the runs of one key to be longer than a vector.</summary>
    public static List<Quad> Medium(Dice dice) =>
        new DataGenerator(dice, statements: 300 + dice.Below(300), nodes: 20 + dice.Below(30)).Next();

    /// <summary>Enough for a scan to take several chunks.</summary>
    public static List<Quad> Large(Dice dice) =>
        new DataGenerator(dice, statements: 2000 + dice.Below(3000), nodes: 300 + dice.Below(400)).Next();

    private List<Quad> Next() => [.. Lexicon.Parse(string.Concat(dice.Repeat(statements, statements, Statement))).Distinct()];

    private string Statement()
    {
        triples.Add(triples.Count > 0 && dice.Chance(15) ? dice.Pick(triples) : Triple());
        string graph = !dice.Chance(namedShare) ? "" : dice.Chance(4) ? BlankPrefix + "0" : dice.Pick([.. Lexicon.Graphs, ":g0", ":g1"]);
        return $"{graph} {{ {triples[^1]} }}\n";
    }

    private string Triple() => dice.Weigh(
        (45, () => $"{Node()} {dice.Pick(links)} {Node()}"),
        (42, () => Attribute(Node())),
        (8, () => $"{Quoted()} :i {dice.Pick(Lexicon.Integers)}"),
        (2, () => $"{Quoted()} {dice.Pick(links)} {Node()}"),
        (3, () => $"{Node()} {dice.Pick(links)} {Quoted()}"));

    private string Attribute(string subject)
    {
        (string predicate, string[] values) = dice.Pick(Lexicon.Attributes);
        return $"{subject} {predicate} {(predicate == ":i" && nodes > 10 && dice.Chance(60) ? $"{dice.Below(nodes)}" : dice.Pick(values))}";
    }

    private string Quoted() =>
        $"<< {(triples.Count > 0 && dice.Chance(60) ? dice.Pick(triples) : $"{Node()} {dice.Pick(links)} {Node()}")} >>";

    private string Node() => dice.Chance(10) ? BlankPrefix + dice.Below(nodes / 2) : $":n{dice.Below(dice.Chance(skew) ? 2 : nodes)}";
}
