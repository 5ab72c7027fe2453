using QueryCompiler.Terms;

namespace QueryCompiler.Results;

/// <summary>One pass over a table of solutions, wherever they come from: a running query, a file or a service.</summary>
internal abstract class RowCursor : IDisposable
{
    public abstract bool MoveNext();

    /// <summary>A cell of the current row, or null where the variable is unbound.</summary>
    public abstract Term? Decode(int column);

    /// <summary>A cell as UTF-8, which may be appended to <paramref name="buffer"/>. A running query makes no object for it.</summary>
    public virtual Utf8Term View(int column, ByteBuffer buffer) => Utf8Term.From(Decode(column), buffer);

    public abstract void Dispose();
}
