using System.ComponentModel;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// Finds the triple terms of the store and of the dataset's temporary graphs, at any nesting, for one thread at one place in a query.
/// A list may hold terms that no statement of the dataset uses. It is valid until the next call.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class QuotedSite
{
    private readonly DatasetView view;
    private readonly Scratch scratch = new();
    private Scratch? merged;

    internal QuotedSite(DatasetView view) => this.view = view;

    /// <summary>The triple terms with this subject.</summary>
    public Run WithSubject(TermId id) => Find(TriplePart.Subject, id);

    /// <summary>The triple terms with this predicate.</summary>
    public Run WithPredicate(TermId id) => Find(TriplePart.Predicate, id);

    /// <summary>The triple terms with this object.</summary>
    public Run WithObject(TermId id) => Find(TriplePart.Object, id);

    private Run Find(TriplePart part, TermId id)
    {
        Run stored = view.Access.Quoted(part, id, scratch);
        if (view.Dataset.Temporaries.Count == 0)
            return stored;
        RunBuffer all = (merged ??= new Scratch()).NewRun();
        all.AddRange(stored);
        foreach (TemporaryGraph temporary in view.Dataset.Temporaries)
            all.AddRange(temporary.Access.Quoted(part, id, scratch));
        return all.ToSortedRun();
    }
}
