namespace QueryCompiler.Results;

/// <summary>Quads as a table of four columns. The graph is unbound for the default graph.</summary>
internal sealed class QuadCursor(IEnumerable<Quad> source) : RowCursor
{
    public const int Subject = 0;
    public const int Predicate = 1;
    public const int Object = 2;
    public const int Graph = 3;

    private readonly IEnumerator<Quad> quads = source.GetEnumerator();

    public override bool MoveNext() => quads.MoveNext();

    public override Term? Decode(int column) => column switch
    {
        Subject => quads.Current.Subject,
        Predicate => quads.Current.Predicate,
        Object => quads.Current.Object,
        _ => quads.Current.Graph,
    };

    public override void Dispose() => quads.Dispose();
}
