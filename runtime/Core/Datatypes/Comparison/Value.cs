using QueryCompiler.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Datatypes;

/// <summary>Any term with its value worked out, for the paths that must handle them all. Only the member for its class is set.</summary>
internal readonly ref struct Value
{
    public readonly ValueClass Class;

    /// <summary>A number, or 0 or 1 for a boolean.</summary>
    public readonly Number Number;
    public readonly Moment Moment;
    public readonly Duration Duration;

    /// <summary>The term itself, unless it is inline or a triple.</summary>
    public readonly Utf8Term Stored;

    public Value(Evaluator evaluator, TermId term)
    {
        TermKind kind = evaluator.Terms.KindOf(term);
        if (!term.IsInline && kind is not (TermKind.None or TermKind.Triple))
            Stored = evaluator.Terms.Stored(term);

        Truth truth = kind != TermKind.Boolean ? Truth.Error : term.IsInline ? term.Payload != 0 : Truth.Parse(Stored.Text);
        Number = NumberSyntax.IsNumeric(kind) ? Number.Of(evaluator, term) : Number.Integer(truth.IsTrue ? 1 : 0);
        Class = kind switch
        {
            TermKind.None => ValueClass.Unbound,
            TermKind.BlankNode => ValueClass.BlankNode,
            TermKind.Iri => ValueClass.Iri,
            TermKind.Triple => ValueClass.Triple,
            TermKind.String or TermKind.LangString => ValueClass.String,
            TermKind.Boolean when !truth.IsError => ValueClass.Boolean,
            _ when NumberSyntax.IsNumeric(kind) && Number.IsNumeric => ValueClass.Number,
            _ when Moment.IsMoment(kind) && Moment.TryRead(evaluator, term, out Moment) => ValueClass.Moment,
            _ when Duration.TryParse(Stored.Text, kind, out Duration) => ValueClass.Duration,
            _ => ValueClass.Unknown,
        };
    }

    /// <summary>Whether this certainly differs from every other term, even from one whose value is unknown.</summary>
    public bool EqualsOnlyItself => Class is ValueClass.BlankNode or ValueClass.Iri || Stored.Kind == TermKind.LangString;
}
