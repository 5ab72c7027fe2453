using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>A copy of the subject, predicate or graph that a writer wrote last, to tell whether the next statement shares it.</summary>
internal sealed class LastTerm
{
    private readonly ByteBuffer text = new();
    private TermKind kind;

    public bool IsNone => kind == TermKind.None;

    public bool Is(scoped in Utf8Term term) => term.Kind == kind && term.Text.SequenceEqual(text.From(0));

    public void Set(scoped in Utf8Term term)
    {
        kind = term.Kind;
        text.Clear();
        text.Append(term.Text);
    }
}
