namespace QueryCompiler.Tests.Reference;

/// <summary>A solution in a sequence. Solutions of one rank tie, and may come in any order.</summary>
internal readonly record struct Ranked(Solution Solution, int Rank);
