using static QueryCompiler.Tests.Generated.Phrase;

namespace QueryCompiler.Tests.Generated;

/// <summary>Random expressions and aggregates. Operands mostly have the right type, and sometimes do not.</summary>
internal sealed class ExpressionGenerator(Dice dice, Scope scope, Func<Phrase> group)
{
    private static readonly string[] Comparisons = ["=", "!=", "<", "<=", ">", ">="];

    public Phrase Any(int depth) => dice.Weigh(
        (4, () => Number(depth)),
        (2, () => Condition(depth)),
        (2, () => Text(depth)),
        (5, () => Term(depth)));

    public Phrase Condition(int depth) => dice.Weigh(
        (8, () => Of($"({Number(depth - 1)} {dice.Pick(Comparisons)} {Number(depth - 1)})")),
        (5, Range),
        (3, () => Of($"({Value()} {dice.Pick(Comparisons)} {dice.Pick(Lexicon.Literals)})")),
        (5, () => Of($"({Node()} {dice.Pick("=", "!=", "!=")} {(dice.Chance(50) ? Node() : Lexicon.Resource(dice))})")),
        (3, () => Of($"({Term(depth - 1)} {dice.Pick("=", "!=")} {Term(depth - 1)})")),
        (2, () => Of($"sameTerm({Term(depth - 1)}, {Term(depth - 1)})")),
        (4, () => Of($"({dice.Pick("", "!")}BOUND({scope.Any(reuse: 75)}))")),
        (3, () => Of($"{dice.Pick("isIRI", "isBlank", "isLiteral", "isNumeric", "isTriple")}({Term(depth - 1)})")),
        (3, () => Of($"({Term(depth - 1)} {dice.Pick("IN", "NOT IN")} ({Join(", ", dice.Repeat(0, 5, Candidate))}))")),
        (2, () => Of($"{dice.Pick("CONTAINS", "STRSTARTS", "STRENDS")}({Text(depth - 1)}, {dice.Pick("'a'", "'b'", "''", "'1'")})")),
        (1, () => Of($"REGEX({Text(depth - 1)}, {dice.Pick("'^a'", "'[b1]'", "'ab', 'i'")})")),
        (1, () => Of($"LANGMATCHES(LANG({Value()}), {dice.Pick("'en'", "'*'")})")),
        (1, () => Of($"({Text(depth - 1)} {dice.Pick(Comparisons)} {Text(depth - 1)})")),
        (1, () => Of($"{Value()}")),
        (1, () => Of($"{dice.Pick("true", "false")}")),
        (Deeper(depth, 8), () => Of($"({Join(dice.Pick(" && ", " || "), dice.Repeat(2, 3, () => Condition(depth - 1)))})")),
        (Deeper(depth, 3), () => Of($"(!{Condition(depth - 1)})")),
        (Deeper(depth, 4), Exists));

    public Phrase Exists() => Of($"({dice.Pick("", "NOT ")}EXISTS {group()})");

    /// <summary>The free choices of AVG's precision and of GROUP_CONCAT's order are hidden by a function around them.</summary>
    public Phrase Aggregate()
    {
        string distinct = dice.Chance(30) ? "DISTINCT " : "";
        return dice.Weigh(
            (6, () => Of($"COUNT({distinct}*)")),
            (5, () => Of($"COUNT({distinct}{Operand(Term(1))})")),
            (4, () => Of($"SUM({distinct}{Operand(Number(1))})")),
            (2, () => Of($"FLOOR(8 * AVG({distinct}{Operand(Number(1))}))")),
            (4, () => Of($"{dice.Pick("MIN", "MAX")}({distinct}{Operand(dice.Chance(60) ? Term(0) : Any(1))})")),
            (3, () => Of($"SAMPLE({distinct}{Operand(Term(0))})")),
            (1, () => Of($"STRLEN(GROUP_CONCAT({distinct}{Operand(Text(1))}{dice.Pick("", "; SEPARATOR='--'")}))")));

        static Phrase Operand(Phrase expression) => Fixed($"{expression}");
    }

    private static Phrase Of(FormattableString text) => Phrase.Of(Category.Expression, text);

    private static int Deeper(int depth, int weight) => depth > 0 ? weight : 0;

    private string Node() => scope.Node(reuse: 92);

    private string Value() => scope.Value(reuse: 92);

    private Phrase Candidate() => dice.Chance(85) ? Of($"{Lexicon.Constant(dice)}") : Term(0);

    /// <summary>Bounds on one variable, which a planner may turn into a seek.</summary>
    private Phrase Range()
    {
        string variable = Value();
        string[] values = dice.Pick(Lexicon.Integers, Lexicon.Integers, Lexicon.Numbers, Lexicon.LargeNumbers, Lexicon.Dates);
        return Of($"({Join(" && ", dice.Repeat(1, 2, Bound))})");

        Phrase Bound() => dice.Chance(75)
            ? Of($"{variable} {dice.Pick(Comparisons)} {dice.Pick(values)}")
            : Of($"{dice.Pick(values)} {dice.Pick(Comparisons)} {variable}");
    }

    private Phrase Number(int depth) => dice.Weigh(
        (9, () => Of($"{Value()}")),
        (3, () => Of($"{dice.Pick(Lexicon.Integers)}")),
        (1, () => Of($"{dice.Pick(Lexicon.Numbers)}")),
        (Deeper(depth, 7), () => Of($"({Number(depth - 1)} {dice.Pick("+", "-", "*")} {Number(depth - 1)})")),
        (Deeper(depth, 1), () => Of($"({Number(depth - 1)} / {dice.Pick("2", "4", "0.5")})")),
        (Deeper(depth, 1), () => Of($"{dice.Pick("ABS", "FLOOR", "CEIL", "-")}({Number(depth - 1)})")),
        (Deeper(depth, 1), () => Of($"STRLEN({Text(depth - 1)})")),
        (Deeper(depth, 1), () => Of($"{dice.Pick("(1 / 0)", $"YEAR({Value()})")}")),
        (Deeper(depth, 1), () => Of($"COALESCE({Number(depth - 1)}, {Number(depth - 1)})")));

    private Phrase Text(int depth) => dice.Weigh(
        (4, () => Of($"{Value()}")),
        (4, () => Of($"STR({scope.Any(reuse: 92)})")),
        (1, () => Of($"{dice.Pick(Lexicon.Strings)}")),
        (Deeper(depth, 2), () => Of($"{dice.Pick("UCASE", "LCASE")}({Text(depth - 1)})")),
        (Deeper(depth, 2), () => Of($"CONCAT({Text(depth - 1)}, {Text(depth - 1)})")));

    private Phrase Term(int depth) => dice.Weigh(
        (10, () => Of($"{scope.Any(reuse: 92)}")),
        (2, () => Of($"{Lexicon.Constant(dice)}")),
        (Deeper(depth, 2), () => Of($"IF({Condition(depth - 1)}, {Any(depth - 1)}, {Any(depth - 1)})")),
        (Deeper(depth, 2), () => Of($"COALESCE({Any(depth - 1)}, {Any(depth - 1)})")),
        (Deeper(depth, 1), () => Of($"BNODE()")),
        (Deeper(depth, 1), () => Of($"DATATYPE({Value()})")),
        (Deeper(depth, 1), () => Of($"TRIPLE({Node()}, {dice.Pick(Lexicon.Links)}, {Term(depth - 1)})")),
        (Deeper(depth, 1), () => Of($"{dice.Pick("SUBJECT", "PREDICATE", "OBJECT")}({Node()})")));
}
