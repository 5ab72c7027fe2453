using QueryCompiler.Generators.Diagnostics;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Generators.Model;

/// <summary>What compiling a <see cref="QueryMethod"/> gave.</summary>
/// <param name="Id">The method's id.</param>
/// <param name="Source">The generated file, or null if the method can have no body.</param>
/// <param name="File">The file that its text came from.</param>
/// <param name="Findings">What is wrong with it.</param>
/// <param name="Iris">The IRIs in its text. They are checked in a later step, so that an edit of an ontology compiles nothing.</param>
internal sealed record CompiledMethod(
    string Id, string? Source, TextFile? File, EquatableArray<Finding> Findings, EquatableArray<Mention> Iris);
