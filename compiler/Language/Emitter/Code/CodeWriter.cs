using System.Text;

namespace QueryCompiler.Language.Emitter;

/// <summary>Indented lines of C#. A line may be decided late, when what follows it is known.</summary>
internal sealed class CodeWriter
{
    private readonly List<Entry> lines = [];

    public int Depth { get; private set; }

    public void Line(string text = "") => lines.Add(new(Depth, text, null));

    /// <summary>A line that is asked for when the code is rendered, and left out if it is null.</summary>
    public void Line(Func<string?> late) => lines.Add(new(Depth, null, late));

    /// <summary>A statement that depends on a condition.</summary>
    public void If(string condition, string statement)
    {
        Line($"if ({condition})");
        Line("    " + statement);
    }

    public void Open(string? header = null)
    {
        if (header is not null)
            Line(header);
        Line("{");
        Depth++;
    }

    public void Close(string closer = "}")
    {
        Depth--;
        Line(closer);
    }

    public void RenderTo(StringBuilder output, int indent)
    {
        foreach ((int depth, string? text, Func<string?>? late) in lines)
        {
            if ((text ?? late!()) is { } line)
                output.Append(' ', line.Length == 0 ? 0 : 4 * (indent + depth)).Append(line).Append('\n');
        }
    }

    private sealed record Entry(int Depth, string? Text, Func<string?>? Late);
}
