using System.ComponentModel;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>GROUP_CONCAT, SPARQL 1.1 section 18.5.1.7. It joins the STR of its values, so one that has none makes it an error.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct GroupConcatAggregate
{
    private ByteBuffer? joined;
    private bool failed;

    /// <summary>Adds a term.</summary>
    public void Add(Evaluator evaluator, TermId value, TermId separator)
    {
        Utf8Term term = evaluator.Terms.View(value, evaluator.StartScratch());
        Add(evaluator, term.IsLiteral || term.Kind == TermKind.Iri ? new Text(term.Text) : Text.Error, separator);
    }

    /// <summary>Adds a computed string.</summary>
    public void Add(Evaluator evaluator, scoped Text value, TermId separator)
    {
        failed |= value.IsError;
        if (failed)
            return;
        ReadOnlySpan<byte> between = joined is null ? default : Text.Of(evaluator, separator).Utf8;
        joined ??= new();
        TextBuffer.CheckLength((long)joined.Length + between.Length + value.Utf8.Length);
        evaluator.Terms.Budget?.Charge(between.Length + value.Utf8.Length);
        joined.Append(between);
        joined.Append(value.Utf8);
    }

    /// <summary>Adds what another worker has joined.</summary>
    public void Merge(Evaluator evaluator, in GroupConcatAggregate other, TermId separator)
    {
        failed |= other.failed;
        if (other.joined is not null)
            Add(evaluator, new Text(other.joined.From(0)), separator);
    }

    /// <summary>The string, which never has a language.</summary>
    public readonly TermId Result(Evaluator evaluator) =>
        failed ? default : evaluator.Intern(TermKind.String, joined is null ? default : joined.From(0));
}
