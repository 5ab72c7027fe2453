using System.Reflection;
using System.Runtime.Loader;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Compilation;

/// <summary>A compiled query in a load context of its own. Once unloaded, it leaves memory when the last plan that uses it does.</summary>
internal sealed class LoadedCode : AssemblyLoadContext
{
    public const string ClassName = "Query";

    private static readonly Assembly RuntimeLibrary = typeof(Worker).Assembly;

    public LoadedCode(string name, byte[] image)
        : base(name, isCollectible: true)
    {
        using var stream = new MemoryStream(image);
        CreateWorker = LoadFromStream(stream).GetType(ClassName, throwOnError: true)!.GetMethod("Create")!.CreateDelegate<Func<QueryRun, Worker>>();
    }

    public Func<QueryRun, Worker> CreateWorker { get; }

    // The engine may itself be a plug-in, in which case the default context does not have its runtime library.
    protected override Assembly? Load(AssemblyName assemblyName) => assemblyName.Name == RuntimeLibrary.GetName().Name ? RuntimeLibrary : null;
}
