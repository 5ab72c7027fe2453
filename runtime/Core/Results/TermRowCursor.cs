namespace QueryCompiler.Results;

/// <summary>A cursor over rows that already are terms.</summary>
internal sealed class TermRowCursor(IEnumerable<IReadOnlyList<Term?>> source) : RowCursor
{
    private readonly IEnumerator<IReadOnlyList<Term?>> rows = source.GetEnumerator();

    public override bool MoveNext() => rows.MoveNext();

    public override Term? Decode(int column) => rows.Current[column];

    public override void Dispose() => rows.Dispose();
}
