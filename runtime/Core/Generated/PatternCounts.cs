using System.ComponentModel;

namespace QueryCompiler.CompilerServices;

/// <summary>What a store has for a <see cref="CountedPattern"/>. No count is zero, so each can divide.</summary>
/// <param name="Matches">The triples that match its constants and limits.</param>
/// <param name="Subjects">The distinct subjects of all triples of its predicate.</param>
/// <param name="Objects">The distinct objects of all triples of its predicate.</param>
/// <param name="SubjectSkew">How many times larger a self-join on the subject is than if all subjects had equally many triples.</param>
/// <param name="ObjectSkew">The same for the object.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct PatternCounts(double Matches, double Subjects, double Objects, double SubjectSkew, double ObjectSkew);
