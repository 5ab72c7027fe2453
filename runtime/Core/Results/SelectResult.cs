using System.Collections;
using QueryCompiler.Results;

namespace QueryCompiler;

/// <summary>The rows of a SELECT query. They stream: a query runs while it is enumerated, and runs again each time.</summary>
public sealed class SelectResult : QueryResult, IEnumerable<Row>
{
    private readonly string[] variables;
    private readonly IRowSource source;

    /// <summary>Makes a result of rows that have one cell for each variable.</summary>
    public SelectResult(IEnumerable<string> variables, IEnumerable<IReadOnlyList<Term?>> rows)
        : this([.. variables], () => new TermRowCursor(rows))
    {
    }

    internal SelectResult(string[] variables, Func<RowCursor> open)
        : this(variables, new Opener(open))
    {
    }

    internal SelectResult(string[] variables, IRowSource source) => (this.variables, this.source) = (variables, source);

    /// <summary>The names of the columns, without <c>?</c>.</summary>
    public IReadOnlyList<string> Variables => variables.AsReadOnly();

    internal string[] Names => variables;

    /// <inheritdoc/>
    public IEnumerator<Row> GetEnumerator()
    {
        using RowCursor cursor = Open();
        while (cursor.MoveNext())
        {
            var cells = new Term?[variables.Length];
            for (int column = 0; column < cells.Length; column++)
                cells[column] = cursor.Decode(column);
            yield return new Row(variables, cells);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal RowCursor Open() => source.Open();

    private sealed class Opener(Func<RowCursor> open) : IRowSource
    {
        public RowCursor Open() => open();
    }
}
