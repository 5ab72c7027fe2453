namespace QueryCompiler.Tests.Generated;

/// <summary>
/// The terms that generated data and queries share, in Turtle. Fractions are dyadic, so that a sum does not depend on its order.
/// </summary>
internal static class Lexicon
{
    public const string Prologue = "PREFIX : <urn:x:>\nPREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n";

    /// <summary>The predicates between resources.</summary>
    public static readonly string[] Links = [":p", ":q", ":r"];

    public static readonly string[] Graphs = [":g0", ":g1", ":g2", ":n0"];

    /// <summary>Values of <c>:i</c>.</summary>
    public static readonly string[] Integers = ["0", "1", "2", "3", "4", "-1", "-2", "10"];

    /// <summary>Values of <c>:v</c>: other types, other spellings, and a fraction too long to sit inside an id.</summary>
    public static readonly string[] Numbers =
    [
        "0", "1", "2", "3", "-1", "0.5", "1.0", "1.5", "2.50", "-0.25", "01", "+2", "1.0E0", "2.5e0", "'2'^^xsd:int", "'1.5'^^xsd:float",
        "'3'^^xsd:decimal", "0.0078125",
    ];

    /// <summary>Values of <c>:k</c>: around the limits of an id and of a machine word, alone or when added or multiplied.</summary>
    public static readonly string[] LargeNumbers =
    [
        "3037000500", "-4294967296", "576460752303423487", "576460752303423488", "-576460752303423489", "9223372036854775807",
        "-9223372036854775808", "99999999999.5", "1", "2",
    ];

    /// <summary>Values of <c>:s</c>.</summary>
    public static readonly string[] Strings =
        ["''", "'a'", "'ab'", "'Ab'", "'b'", "'é𝄞'", "'a longer text about b'", "'a longer text about a'"];

    /// <summary>Values of <c>:d</c>.</summary>
    public static readonly string[] Dates =
        ["'1969-12-30'^^xsd:date", "'2020-02-29'^^xsd:date", "'2020-03-05'^^xsd:date", "'2021-06-01Z'^^xsd:date"];

    /// <summary>Values of <c>:w</c>, beside all the others.</summary>
    public static readonly string[] Oddities =
    [
        "true", "false", "'1'^^xsd:boolean", "'a'@en", "'ab'@en-gb", "'a'@de", "'x'^^xsd:integer", "'300'^^xsd:byte", "'a'^^:type",
        "'2020-02-29T12:00:00Z'^^xsd:dateTime", "'2020-02-29T13:00:00+01:00'^^xsd:dateTime", "'2019-01-01T00:00:00'^^xsd:dateTime",
    ];

    public static readonly string[] Literals = [.. Integers, .. Numbers, .. Strings, .. Dates, .. Oddities];

    /// <summary>The predicates that lead to literals, each with its values.</summary>
    public static readonly (string Predicate, string[] Values)[] Attributes =
    [
        (":i", Integers), (":i", Integers), (":v", Numbers), (":v", Numbers), (":k", LargeNumbers),
        (":s", Strings), (":d", Dates), (":w", Literals),
    ];

    public static IEnumerable<Quad> Parse(string trig) =>
        RdfReader.Parse(Prologue + trig, RdfFormat.TriG, new RdfReaderOptions { KeepBlankNodeLabels = true });

    /// <summary>A resource that most datasets have, or now and then one that none has.</summary>
    public static string Resource(Dice dice) => dice.Chance(6) ? ":absent" : $":n{dice.Below(4)}";

    public static string Constant(Dice dice) => dice.Weigh(
        (5, () => Resource(dice)),
        (3, () => dice.Pick(Integers)),
        (3, () => dice.Pick(Literals)),
        (1, () => $"<< {Resource(dice)} {dice.Pick(Links)} {Resource(dice)} >>"));

    /// <summary>A constant that the variable is likely to have in a solution.</summary>
    public static string ConstantFor(string variable, Dice dice) => dice.Chance(20) ? Constant(dice) : variable switch
    {
        "?p" => dice.Pick(Links),
        "?g" => dice.Pick(Graphs),
        "?x" or "?y" or "?z" => dice.Pick(dice.Pick(Integers, Numbers)),
        _ => Resource(dice),
    };
}
