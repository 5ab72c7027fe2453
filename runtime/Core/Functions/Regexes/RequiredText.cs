using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Functions.Regexes;

/// <summary>The longest run of plain characters that every match of a pattern holds. A vector search for it rules out most texts.</summary>
internal sealed class RequiredText
{
    public RequiredText(RegexNode tree)
    {
        IReadOnlyList<RegexNode> items = tree is RegexNode.Sequence sequence ? sequence.Items : [tree];
        ByteBuffer run = new();
        IsWholePattern = true;
        foreach (RegexNode? item in items.Append(null))
        {
            if (item is RegexNode.Character { Set.Single: int codePoint } && Rune.IsValid(codePoint))
            {
                CodePoints.Append(codePoint, run);
                continue;
            }

            IsWholePattern &= item is null;
            if (run.Length > Utf8.Length)
                Utf8 = run.From(0).ToArray();
            run.Clear();
        }

        // A text that does not start as an anchored pattern does is ruled out sooner by matching than by searching.
        if (items is [RegexNode.Anchor { Boundary: Boundary.TextStart }, RegexNode.Character, ..])
            Utf8 = [];
    }

    public byte[] Utf8 { get; } = [];

    /// <summary>Whether finding the run is finding a match.</summary>
    public bool IsWholePattern { get; }
}
