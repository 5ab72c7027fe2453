using Microsoft.CodeAnalysis;
using QueryCompiler.Generators.Model;

namespace QueryCompiler.Generators.Diagnostics;

/// <summary>A diagnostic as a plain value, which stays equal when the code around its method moves.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Place Place, string Message)
{
    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;
}

/// <summary>The findings of the method with this id, whose text may be in a file.</summary>
internal sealed record MethodFindings(string Id, TextFile? File, EquatableArray<Finding> Findings);
