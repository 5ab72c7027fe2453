using System.Reflection;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Generator.Tests;

/// <summary>Reaches the plans behind a generated method, which its file keeps to itself.</summary>
internal static class GeneratedPlans
{
    /// <summary>The queries of the generated file whose name starts so. C# puts that name in those of its file-local types.</summary>
    public static IEnumerable<GeneratedQuery> QueriesOf(Assembly assembly, string file) => assembly.GetTypes()
        .Where(type => type.Name.StartsWith("<" + file, StringComparison.Ordinal))
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Select(field => field.GetValue(null))
        .OfType<GeneratedQuery>();

    public static void Force(this GeneratedQuery query, QueryProgram plan)
    {
        query.Set(nameof(query.Plans), new[] { plan });
        query.Set(nameof(query.Costs), Array.Empty<Func<PatternCounts[], double>>());
    }

    public static void Set(this object target, string initOnlyProperty, object value) =>
        target.GetType().GetProperty(initOnlyProperty).SetValue(target, value);
}
