namespace QueryCompiler.Storage;

/// <summary>Something that is freed when its last user lets go. Its maker is the first user.</summary>
internal abstract class SharedResource
{
    private int users = 1;

    /// <summary>Adds a user, unless it is too late.</summary>
    public bool TryAcquire()
    {
        for (int seen = Volatile.Read(ref users); seen > 0; seen = Volatile.Read(ref users))
        {
            if (Interlocked.CompareExchange(ref users, seen + 1, seen) == seen)
                return true;
        }

        return false;
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref users) == 0)
            Free();
    }

    protected abstract void Free();
}
