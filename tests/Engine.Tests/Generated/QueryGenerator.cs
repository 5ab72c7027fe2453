using static QueryCompiler.Tests.Generated.Phrase;

namespace QueryCompiler.Tests.Generated;

/// <summary>Random whole queries, of every form and with every dataset clause.</summary>
internal sealed class QueryGenerator(Dice dice)
{
    private readonly PatternGenerator patterns = new(dice);

    public GeneratedQuery Next()
    {
        string[] parameters = dice.Chance(12) ? [.. dice.Repeat(1, 2, () => dice.Pick("?a", "?b", "?x", "?p", "?g")).Distinct()] : [];
        Scope scope = new Scope(dice).Reserving(parameters);
        int depth = dice.Pick(0, 1, 1, 1, 2, 2, 2, 3);
        Phrase dataset = dice.Chance(22) ? Dataset() : Nothing;
        Phrase text = dice.Weigh(
            (77, () => patterns.Select(scope, depth, dataset, isSubquery: false)),
            (3, () => Fixed($"{patterns.Select(scope.Reserving(["?c"]), depth, dataset, isSubquery: false)}{TrailingValues("?c")}")),
            (4, () => Fixed($"ASK {dataset}{patterns.Group(scope, depth)}")),
            (8, () => Construct(scope, depth, dataset, quads: true)),
            (1, () => ConstructWhere(dataset)),
            (3, () => Describe(scope, depth, dataset)),
            (4, () => Json(scope, depth, dataset)));
        return new GeneratedQuery(
            text,
            parameters.ToDictionary(name => name, name => Lexicon.ConstantFor(name, dice)),
            UnionDefaultGraph: dice.Chance(6));
    }

    private Phrase TrailingValues(string variable) =>
        Optional($" VALUES {variable} {{ {Lexicon.Resource(dice)} {Lexicon.Resource(dice)} }}");

    /// <summary>The WHERE clause and the modifiers of a form that has no projection.</summary>
    private Phrase Where(Scope scope, int depth) =>
        Fixed($"WHERE {patterns.Group(scope, depth)}{patterns.Modifiers(scope, scope.Bound, onlyVariables: false, needsTotalOrder: true)}");

    private Phrase Construct(Scope scope, int depth, Phrase dataset, bool quads)
    {
        Phrase where = Where(scope, depth);
        return Fixed($"CONSTRUCT {{ {Join(" ", dice.Repeat(1, 3, Block))} }} {dataset}{where}");

        Phrase Block() => quads && dice.Chance(35)
            ? Optional($"{dice.Pick("GRAPH ", "")}{dice.Pick(":g0", ":new", "_:g", scope.Any(reuse: 95))} {{ {Triple()} }}")
            : Optional($"{Triple()} .");

        string Triple() => $"{Part(scope.Node)} {(dice.Chance(12) ? scope.Any(reuse: 95) : dice.Pick(Lexicon.Links))} {Part(scope.Any)}";

        string Part(Func<int, string> variable) => dice.Weigh(
            (16, () => variable(95)),
            (2, () => Lexicon.Resource(dice)),
            (2, () => dice.Pick("_:t", "_:g", "[]")),
            (1, () => $"<< {Triple()} >>"));
    }

    private Phrase ConstructWhere(Phrase dataset) => Fixed(
        $"CONSTRUCT {dataset}WHERE {{ {Optional($"?a {dice.Pick(Lexicon.Links)} ?b .")} {Optional($"GRAPH ?g {{ ?b ?p ?x }}")} }}");

    private Phrase Describe(Scope scope, int depth, Phrase dataset)
    {
        Phrase where = Where(scope, depth);
        Phrase[] resources = dice.Repeat(1, 2, () => Optional($"{(dice.Chance(75) ? scope.Node(reuse: 95) : Lexicon.Resource(dice))}"));
        return Fixed($"DESCRIBE {(dice.Chance(15) ? Word("*") : Join(" ", resources))} {dataset}{where}");
    }

    private Phrase Json(Scope scope, int depth, Phrase dataset)
    {
        Phrase where = Where(scope, depth);
        string[] values = dice.Repeat(1, 3, () => dice.Chance(85) ? scope.Any(reuse: 90) : dice.Pick(Lexicon.Literals));
        return Fixed($"JSON {{ {string.Join(", ", values.Select((value, index) => $"'k{index}': {value}"))} }} {dataset}{where}");
    }

    private Phrase Dataset()
    {
        List<string> names = [.. Lexicon.Graphs, ":absent", ":stored"];
        List<Phrase> clauses = [];
        // A composition named :g2 hides the stored graph. No composition may name itself or a later one.
        string[] composed = dice.Pick<string[]>([], [], [], [":c0"], [":g2"], [":c0", ":c1"]);
        names.RemoveAll(composed.Contains);
        foreach (string name in composed)
        {
            clauses.Add(dice.Chance(75)
                ? Optional($"COMPOSE {dice.Pick("", "GRAPH ")}{name} ({string.Join(" ", dice.Repeat(1, 3, () => dice.Pick(names)))}) ")
                : Optional($"COMPOSE {name} AS {GraphQuery()} "));
            names.AddRange([name, name, name]);
        }

        clauses.AddRange(dice.Repeat(composed is [] ? 1 : 0, 4, () => dice.Weigh(
            (10, () => Optional($"FROM {dice.Pick(names)} ")),
            (7, () => Optional($"FROM NAMED {dice.Pick(names)} ")),
            (2, () => Optional($"FROM * ")),
            (2, () => Optional($"FROM {GraphQuery()} ")))));
        return Join("", clauses);
    }

    private Phrase GraphQuery()
    {
        Scope scope = new Scope(dice).Reserving(["?a", "?b", "?x", "?p", "?g"]);
        Phrase dataset = dice.Chance(30) ? Optional($"FROM {dice.Pick(":g0", ":g1", "*")} ") : Nothing;
        return dice.Chance(70) ? Construct(scope, dice.Below(2), dataset, quads: false) : Describe(scope, 0, dataset);
    }
}
