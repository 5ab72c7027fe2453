namespace QueryCompiler.Tests.Reference;

/// <summary>The reference has no single answer: the specification allows several, or the query is beyond this plain evaluator.</summary>
internal sealed class NoVerdictException(string reason) : Exception(reason);
