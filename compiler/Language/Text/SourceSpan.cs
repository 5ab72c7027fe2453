namespace QueryCompiler.Language.Text;

/// <summary>A stretch of the query text, in UTF-16 units from its start.</summary>
internal readonly record struct SourceSpan(int Start, int Length)
{
    public int End => Start + Length;
}
