namespace QueryCompiler.Terms;

/// <summary>Takes statements as borrowed UTF-8: a store that loads, or a writer. The terms are valid only during the call.</summary>
internal interface IQuadSink
{
    /// <summary>Takes one statement. For the default graph, <paramref name="graph"/> is <see cref="TermKind.None"/>.</summary>
    void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph);
}
