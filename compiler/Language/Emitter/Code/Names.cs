namespace QueryCompiler.Language.Emitter;

/// <summary>Hands out the identifiers of one class, each once. Anonymous ones are numbered, and say nothing of the query.</summary>
internal sealed class Names(bool anonymous)
{
    private static readonly HashSet<string> Reserved =
    [
        "abstract", "as", "async", "await", "base", "bool", "break", "byte", "case", "catch", "char", "checked", "class", "const",
        "continue", "decimal", "default", "delegate", "do", "double", "dynamic", "else", "enum", "event", "explicit", "extern", "false",
        "field", "file", "finally", "fixed", "float", "for", "foreach", "from", "goto", "if", "implicit", "in", "int", "interface",
        "internal", "is", "lock", "long", "nameof", "namespace", "new", "nint", "not", "nuint", "null", "object", "operator", "or", "and",
        "out", "override", "params", "partial", "private", "protected", "public", "readonly", "record", "ref", "required", "return",
        "sbyte", "scoped", "sealed", "short", "sizeof", "stackalloc", "static", "string", "struct", "switch", "this", "throw", "true",
        "try", "typeof", "uint", "ulong", "unchecked", "unmanaged", "unsafe", "ushort", "using", "var", "virtual", "void", "volatile",
        "when", "where", "while", "with", "yield", "evaluator", "run", "stage",
    ];

    private readonly HashSet<string> taken = [];
    private readonly Dictionary<string, int> lastSuffix = [];
    private int count;

    public string Value(string hint) =>
        anonymous ? "v" + CSharpText.Number(++count) : Unique(CSharpText.Identifier(hint, capitalized: false), false);

    /// <summary>A method's name always ends in a number, so it hides no type or inherited member.</summary>
    public string Method(string hint) =>
        anonymous ? "M" + CSharpText.Number(++count) : Unique(CSharpText.Identifier(hint, capitalized: true), true);

    private string Unique(string stem, bool numbered)
    {
        if (!numbered && !Reserved.Contains(stem) && taken.Add(stem))
            return stem;
        int suffix = lastSuffix.TryGetValue(stem, out int last) ? last : numbered ? 0 : 1;
        string name;
        do
            name = stem + CSharpText.Number(++suffix);
        while (!taken.Add(name));
        lastSuffix[stem] = suffix;
        return name;
    }
}
