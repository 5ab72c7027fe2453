namespace QueryCompiler;

/// <summary>A query could not run to its end. The store and the engine remain usable.</summary>
public class QueryException : Exception
{
    /// <summary>Makes an exception with a general message.</summary>
    public QueryException()
        : base("The query failed.")
    {
    }

    /// <summary>Makes an exception that says what went wrong.</summary>
    public QueryException(string message)
        : base(message)
    {
    }

    /// <summary>Makes an exception that says what went wrong, and keeps its cause.</summary>
    public QueryException(string message, Exception? innerException)
        : base(message, innerException)
    {
    }
}
