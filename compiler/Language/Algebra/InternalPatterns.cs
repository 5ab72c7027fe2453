namespace QueryCompiler.Language.Algebra;

/// <summary>
/// A repeated path after expansion, ALP in SPARQL 1.1 section 18.4. Each solution of <paramref name="Step"/> is an edge from
/// <paramref name="From"/> to <paramref name="To"/>; those two variables exist only inside it.
/// </summary>
internal sealed record Closure(Node Subject, Node Object, Variable From, Pattern Step, Variable To, bool AllowsZero, bool AllowsMany)
    : Pattern;

/// <summary>One solution for each term of the collection that the caller gives as the parameter of this variable's name.</summary>
internal sealed record ParameterValues(Variable Variable) : Pattern;
