using BitFaster.Caching.Lru;
using QueryCompiler.CompilerServices;
using QueryCompiler.Diagnostics;

namespace QueryCompiler.Compilation;

/// <summary>
/// Compiled code by plan shape: from memory, from disk, or from Roslyn. Threads that want the same code wait for one compilation.
/// </summary>
internal sealed class CodeCache(int capacity, int maxCompilations, DiskCache? disk, EngineEvents events) : IDisposable
{
    private readonly ConcurrentLru<string, Entry> entries = new(capacity);
    private readonly SemaphoreSlim compilers = new(maxCompilations);
    private long compilations;

    /// <summary>How many shapes Roslyn has compiled.</summary>
    public long Compilations => Interlocked.Read(ref compilations);

    public DiskCache? Disk => disk;

    /// <summary>
    /// The code for a class that was emitted anonymously. If the thread that compiles it is cancelled, one that waits takes over.
    /// </summary>
    public Func<QueryRun, Worker> Get(string source, CancellationToken cancellationToken)
    {
        Entry entry = entries.GetOrAdd(source, static _ => new Entry());
        if (entry.Code is { } ready)
            return ready.CreateWorker;
        entry.Gate.Wait(cancellationToken);
        try
        {
            return (entry.Code ??= Load(new CodeKey(source), cancellationToken)).CreateWorker;
        }
        finally
        {
            entry.Gate.Release();
        }
    }

    public void Dispose() => entries.Clear();

    private LoadedCode Load(CodeKey key, CancellationToken cancellationToken)
    {
        EngineEvents.Missed("code");
        if (disk?.Read(key) is { } cached)
        {
            events.LoadedFromDisk(key.Name);
            return new LoadedCode(key.Name, cached);
        }

        compilers.Wait(cancellationToken);
        try
        {
            byte[] image = events.Compile(key.Name, () => RoslynCompiler.Compile(key, cancellationToken));
            Interlocked.Increment(ref compilations);
            disk?.Write(key, image);
            return new LoadedCode(key.Name, image);
        }
        finally
        {
            compilers.Release();
        }
    }

    /// <summary>The cache disposes an entry when it evicts it. Code that arrives after that is unloaded by the garbage collector.</summary>
    private sealed class Entry : IDisposable
    {
        public SemaphoreSlim Gate { get; } = new(1);

        public LoadedCode? Code { get; set; }

        public void Dispose() => Code?.Unload();
    }
}
