using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>A solution mapping, SPARQL 1.1 section 18.1.8. It is immutable and compares by value.</summary>
internal sealed class Solution : IEquatable<Solution>
{
    private readonly Dictionary<Variable, Term> bindings;

    private Solution(Dictionary<Variable, Term> bindings) => this.bindings = bindings;

    public static Solution Empty { get; } = new([]);

    public IEnumerable<Variable> Domain => bindings.Keys;

    public Term? this[Variable variable] => bindings.GetValueOrDefault(variable);

    /// <summary>The solution with one more binding, or null if the variable has another term. A null term binds nothing.</summary>
    public Solution? With(Variable variable, Term? term) =>
        term is null || this[variable] == term ? this
        : this[variable] is null ? new(new(bindings) { [variable] = term })
        : null;

    /// <summary>Compatible mappings, section 18.3.</summary>
    public bool IsCompatibleWith(Solution other) => bindings.All(binding => other[binding.Key] is not { } term || term == binding.Value);

    /// <summary>The merge of two solutions, or null if they are not compatible.</summary>
    public Solution? Merge(Solution other) =>
        IsCompatibleWith(other) ? new(bindings.UnionBy(other.bindings, binding => binding.Key).ToDictionary()) : null;

    public Solution Restrict(Func<Variable, bool> keep) => new(bindings.Where(binding => keep(binding.Key)).ToDictionary());

    /// <summary>The term that a node stands for, or null if a variable in it is unbound or it is no legal triple.</summary>
    public Term? Resolve(Node node, Func<string, BlankNode>? blankNodes = null) => node switch
    {
        Variable variable => this[variable],
        IriNode iri => new Iri(iri.Value),
        LiteralNode { Language: null } literal => new Literal(literal.LexicalForm, new Iri(literal.Datatype)),
        LiteralNode literal => new Literal(literal.LexicalForm, literal.Language, literal.Direction switch
        {
            "ltr" => BaseDirection.LeftToRight,
            "rtl" => BaseDirection.RightToLeft,
            _ => BaseDirection.None,
        }),
        BlankNodeLabel blank => blankNodes(blank.Label),
        TripleNode triple => Builtins.Quote(
            Resolve(triple.Subject, blankNodes), Resolve(triple.Predicate, blankNodes), Resolve(triple.Object, blankNodes)),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    /// <summary>The solution extended so that the node stands for the term, or null if it cannot be.</summary>
    public Solution? Match(Node node, Term term) => (node, term) switch
    {
        (Variable variable, _) => With(variable, term),
        (TripleNode pattern, TripleTerm triple) =>
            Match(pattern.Subject, triple.Subject)?.Match(pattern.Predicate, triple.Predicate)?.Match(pattern.Object, triple.Object),
        _ => Resolve(node) == term ? this : null,
    };

    public bool Equals(Solution? other) =>
        other is not null && bindings.Count == other.bindings.Count && bindings.All(binding => other[binding.Key] == binding.Value);

    public override bool Equals(object? obj) => Equals(obj as Solution);

    public override int GetHashCode() => bindings.Aggregate(0, (hash, binding) => hash ^ HashCode.Combine(binding.Key, binding.Value));
}
