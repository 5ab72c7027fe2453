using System.Reflection;
using System.Runtime.Loader;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Compilation;

/// <summary>A compiled query in a load context of its own. Once unloaded, it leaves memory when the last plan that uses it does.</summary>
internal sealed class LoadedCode
{
    private readonly Context context;

    public LoadedCode(string name, byte[] image)
    {
        using var stream = new MemoryStream(image);
        context = new Context(name);
        Type worker = context.LoadFromStream(stream).GetType("Query", throwOnError: true)!;
        CreateWorker = worker.GetMethod("Create")!.CreateDelegate<Func<QueryRun, Worker>>();
    }

    public Func<QueryRun, Worker> CreateWorker { get; }

    public void Unload() => context.Unload();

    // It must hold nothing of its own assembly: the runtime keeps an unloading context alive until that assembly is unreachable.
    private sealed class Context(string name) : AssemblyLoadContext(name, isCollectible: true)
    {
        private static readonly Assembly RuntimeLibrary = typeof(Worker).Assembly;

        // The engine may itself be a plug-in, in which case the default context does not have its runtime library.
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == RuntimeLibrary.GetName().Name ? RuntimeLibrary : null;
    }
}
