using BitFaster.Caching.Lru;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Compilation;

/// <summary>Compiled code by plan shape: in memory, then on disk, then from Roslyn. Threads that ask for the same code wait for one compilation.</summary>
internal sealed class CodeCache(int capacity, DiskCache? disk) : IDisposable
{
    private readonly ConcurrentLru<string, Entry> entries = new(capacity);
    private long compilations;

    /// <summary>How often Roslyn has run.</summary>
    public long Compilations => Interlocked.Read(ref compilations);

    public DiskCache? Disk => disk;

    /// <summary>The code for a class emitted anonymously.</summary>
    public Func<QueryRun, Worker> Get(string source)
    {
        Entry entry = entries.GetOrAdd(source, static (source, cache) => new Entry(() => cache.Load(new CodeKey(source))), this);
        try
        {
            return entry.Code.Value.CreateWorker;
        }
        catch
        {
            entries.TryRemove(source);
            throw;
        }
    }

    public void Dispose() => entries.Clear();

    private LoadedCode Load(CodeKey key)
    {
        if (disk?.Read(key) is not { } image)
        {
            Interlocked.Increment(ref compilations);
            image = RoslynCompiler.Compile(key);
            disk?.Write(key, image);
        }

        return new LoadedCode(key.Name, image);
    }

    /// <summary>The cache disposes an entry when it evicts it.</summary>
    private sealed class Entry(Func<LoadedCode> load) : IDisposable
    {
        public Lazy<LoadedCode> Code { get; } = new(load);

        public void Dispose()
        {
            if (Code.IsValueCreated)
                Code.Value.Unload();
        }
    }
}
