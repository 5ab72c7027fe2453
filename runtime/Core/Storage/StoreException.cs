namespace QueryCompiler;

/// <summary>A store cannot be opened, read or written. The message names the folder or file, and the cause.</summary>
public sealed class StoreException : IOException
{
    internal StoreException(string message, Exception? inner = null)
        : base(message, inner)
    {
    }
}
