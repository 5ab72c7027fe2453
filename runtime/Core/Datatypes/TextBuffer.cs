using System.ComponentModel;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>Where one call in a query writes its string. The string lasts until that call is made again.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextBuffer
{
    /// <summary>
    /// The longest computed string, in bytes. A few nested calls can double a string until memory runs out; this stops them.
    /// </summary>
    internal const int MaxLength = 1 << 28;

    private readonly ByteBuffer bytes = new();

    /// <summary>Refuses to let a string grow past <see cref="MaxLength"/>.</summary>
    internal static void CheckLength(long length)
    {
        if (length > MaxLength)
            throw new QueryException($"The query computes a string of more than {MaxLength >> 20} MB.");
    }

    internal ByteBuffer Start()
    {
        bytes.Clear();
        return bytes;
    }
}
