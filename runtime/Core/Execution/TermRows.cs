using System.ComponentModel;

namespace QueryCompiler.CompilerServices;

/// <summary>Rows that a query spells out.</summary>
/// <param name="Count">The number of rows.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Cells">The cells, row by row. Null is unbound.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record TermRows(int Count, int Width, IReadOnlyList<Term?> Cells);
