using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Syntax;

namespace QueryCompiler.Language.Translation;

/// <summary>The variables in scope in a pattern, SPARQL 1.1 section 18.2.1, in the order that the text first names them.</summary>
internal sealed class Scope
{
    private readonly List<Variable> variables = [];
    private readonly HashSet<string> names = [];
    private readonly List<VariableSyntax> assignments = [];

    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>Where AS or VALUES gives one of them a value, which LATERAL must know.</summary>
    public IReadOnlyList<VariableSyntax> Assignments => assignments;

    public bool Contains(string name) => names.Contains(name);

    public Variable Add(Variable variable)
    {
        if (names.Add(variable.Name))
            variables.Add(variable);
        return variable;
    }

    public void Add(Scope inner)
    {
        foreach (var variable in inner.variables)
            Add(variable);
        assignments.AddRange(inner.assignments);
    }

    public Variable Assign(Variable variable, VariableSyntax place)
    {
        assignments.Add(place);
        return Add(variable);
    }

    /// <summary>Takes over the assignments of those variables of <paramref name="inner"/> that are still in scope here.</summary>
    public void KeepAssignments(Scope inner)
    {
        foreach (var assignment in inner.assignments)
        {
            if (Contains(assignment.Name))
                assignments.Add(assignment);
        }
    }
}
