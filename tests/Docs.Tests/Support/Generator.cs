using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace QueryCompiler.Docs.Tests;

/// <summary>Loads the source generator as a build does: apart from the engine, which has another build of the language assembly.</summary>
internal sealed class Generator : AssemblyLoadContext
{
    public static IIncrementalGenerator Instance { get; } = (IIncrementalGenerator)new Generator()
        .LoadFromAssemblyName(new AssemblyName("QueryCompiler.Generators"))
        .CreateInstance("QueryCompiler.Generators.SparqlGenerator");

    protected override Assembly Load(AssemblyName assemblyName)
    {
        string path = Path.Combine(AppContext.BaseDirectory, "generator", assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
