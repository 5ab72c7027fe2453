namespace QueryCompiler;

/// <summary>The result of a query of any form. Match on its type to read it.</summary>
public abstract class QueryResult
{
    private protected QueryResult()
    {
    }
}
