namespace QueryCompiler.Tests;

internal static class Engines
{
    /// <summary>One engine for the tests that do not look at its caches, so that they compile each plan shape once.</summary>
    public static SparqlEngine Shared { get; } = new();
}
