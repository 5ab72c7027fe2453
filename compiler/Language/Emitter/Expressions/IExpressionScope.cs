using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Emitter.Expressions;

/// <summary>The code around an expression. An <c>Evaluator</c> named <c>evaluator</c> is in reach wherever code is placed.</summary>
internal interface IExpressionScope
{
    /// <summary>The C# that reads a variable's <c>TermId</c> here, or null if the variable is never bound here.</summary>
    VariableCode? Variable(Variable variable);

    /// <summary>The name of the <c>TermId</c> field that holds a constant.</summary>
    string Constant(Node constant);

    /// <summary>The C# for a <c>TermId[]</c> that holds these constants.</summary>
    string Constants(IReadOnlyList<Node> constants);

    /// <summary>
    /// Declares a new mutable field that each worker has for itself, and returns its name.
    /// The initializer runs once per worker; it may use <c>evaluator</c> and constants, but no variable.
    /// </summary>
    string Field(string type, string nameHint, string initializer);

    /// <summary>A C# <c>bool</c> that tells whether the pattern has a match for the current solution.</summary>
    string Exists(Exists exists);

    /// <summary>
    /// Declares a method that returns the C# expression which <paramref name="body"/> makes, and returns a call of it.
    /// The body is asked for at once, and reads variables through the scope that it is given.
    /// </summary>
    string Method(string returnType, string nameHint, Func<IExpressionScope, string> body);

    /// <summary>The static method that implements a user's function, or null to look the function up when the query runs.</summary>
    DirectFunction? DirectCall(string iri);
}
