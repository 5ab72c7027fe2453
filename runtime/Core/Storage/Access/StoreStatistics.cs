namespace QueryCompiler.Storage;

/// <summary>What the planner knows of a whole store.</summary>
/// <param name="Counts">The numbers of statements and predicates.</param>
/// <param name="Subjects">About how many distinct subjects there are.</param>
/// <param name="Objects">About how many distinct objects there are.</param>
/// <param name="Graphs">The named graphs.</param>
/// <param name="TripleTerms">The triple terms, at any nesting.</param>
internal readonly record struct StoreStatistics(QuadCounts Counts, long Subjects, long Objects, long Graphs, long TripleTerms);
