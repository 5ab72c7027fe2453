namespace QueryCompiler.Results;

/// <summary>Rows that can be read any number of times.</summary>
internal interface IRowSource
{
    RowCursor Open();
}
