using System.Text;

namespace QueryCompiler.Language.Printing;

/// <summary>A tree of lines, ready to print.</summary>
internal sealed class Outline(string title, params Outline[] children)
{
    // No reader follows indentation further, and without a bound the text of a long chain would grow as its square.
    private const int DeepestIndent = 60;

    /// <summary>The tree with its children indented. Every line ends in LF.</summary>
    public override string ToString() => AppendLines(new StringBuilder(), 0).ToString();

    /// <summary>The tree on one line, with its children in brackets.</summary>
    public string ToLine() => AppendInline(new StringBuilder()).ToString();

    private StringBuilder AppendLines(StringBuilder output, int depth)
    {
        output.Append(' ', 2 * Math.Min(depth, DeepestIndent)).Append(title).Append('\n');
        foreach (var child in children)
            child.AppendLines(output, depth + 1);
        return output;
    }

    private StringBuilder AppendInline(StringBuilder output)
    {
        output.Append(title);
        for (int i = 0; i < children.Length; i++)
            children[i].AppendInline(output.Append(i == 0 ? " [" : ", "));
        return children.Length == 0 ? output : output.Append(']');
    }
}
