using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Syntax;

namespace QueryCompiler.Language.Translation;

/// <summary>The variables in scope in a pattern, SPARQL 1.1 section 18.2.1, in the order that the text first names them.</summary>
internal sealed class Scope
{
    private readonly List<Variable> _variables = [];
    private readonly HashSet<string> _names = [];
    private readonly List<VariableSyntax> _assignments = [];

    public IReadOnlyList<Variable> Variables => _variables;

    /// <summary>Where AS or VALUES gives one of them a value, which LATERAL must know.</summary>
    public IReadOnlyList<VariableSyntax> Assignments => _assignments;

    public bool Contains(string name) => _names.Contains(name);

    public Variable Add(Variable variable)
    {
        if (_names.Add(variable.Name))
            _variables.Add(variable);
        return variable;
    }

    public void Add(Scope inner)
    {
        foreach (var variable in inner._variables)
            Add(variable);
        _assignments.AddRange(inner._assignments);
    }

    public Variable Assign(Variable variable, VariableSyntax place)
    {
        _assignments.Add(place);
        return Add(variable);
    }

    /// <summary>Takes over the assignments of those variables of <paramref name="inner"/> that are still in scope here.</summary>
    public void KeepAssignments(Scope inner)
    {
        foreach (var assignment in inner._assignments)
        {
            if (Contains(assignment.Name))
                _assignments.Add(assignment);
        }
    }
}
