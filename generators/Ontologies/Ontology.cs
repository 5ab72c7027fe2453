using QueryCompiler.Generators.Diagnostics;
using QueryCompiler.Generators.Model;

namespace QueryCompiler.Generators.Ontologies;

/// <summary>The terms that one file describes.</summary>
/// <param name="File">The file.</param>
/// <param name="Terms">The IRIs that are subjects in it.</param>
/// <param name="Namespaces">The namespaces that it defines in full.</param>
/// <param name="Problem">Why it could not be read, in which case it defines nothing.</param>
internal sealed record Ontology(TextFile File, EquatableArray<string> Terms, EquatableArray<string> Namespaces, Finding? Problem = null);
