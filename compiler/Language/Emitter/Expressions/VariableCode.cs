namespace QueryCompiler.Language.Emitter.Expressions;

/// <summary>The C# name of a variable's <c>TermId</c>, and whether it is bound in every solution that gets this far.</summary>
internal readonly record struct VariableCode(string Name, bool IsCertainlyBound);
