using System.Globalization;

namespace QueryCompiler.Tests.Generated;

/// <summary>What a <see cref="Phrase"/> is, which says how it can shrink.</summary>
internal enum Category
{
    /// <summary>Shrinks only in its parts.</summary>
    Fixed,

    /// <summary>Can be left out.</summary>
    Optional,

    /// <summary>A member of a group. It can be left out, or give way to a member or a group inside it.</summary>
    Member,

    /// <summary>This and the following can give way to a phrase of their own category inside them.</summary>
    Group,
    Expression,
    Path,
}

/// <summary>A piece of generated query text that remembers its structure, so that a failing query can be shrunk.</summary>
internal sealed record Phrase(Category Category, string Format, IReadOnlyList<Phrase> Parts)
{
    public static Phrase Nothing { get; } = Word("");

    private IEnumerable<Phrase> Descendants => Parts.SelectMany(part => part.Descendants.Prepend(part));

    public static Phrase Word(string text) => new(Category.Fixed, text.Replace("{", "{{").Replace("}", "}}"), []);

    public static Phrase Fixed(FormattableString text) => Of(Category.Fixed, text);

    public static Phrase Optional(FormattableString text) => Of(Category.Optional, text);

    public static Phrase Member(FormattableString text) => Of(Category.Member, text);

    public static Phrase Of(Category category, FormattableString text) => new(
        category,
        text.Format,
        [.. text.GetArguments().Select(part => part as Phrase ?? Word(Convert.ToString(part, CultureInfo.InvariantCulture)))]);

    public static Phrase Join(string separator, IEnumerable<Phrase> parts) =>
        new(Category.Fixed, string.Join(separator, parts.Select((_, index) => $"{{{index}}}")), [.. parts]);

    /// <summary>Every phrase that is one step simpler, the largest steps first. Some are not valid SPARQL.</summary>
    public IEnumerable<Phrase> Simplifications()
    {
        if (Category is Category.Optional or Category.Member)
            yield return Nothing;
        foreach (Phrase inner in Descendants.Where(CanGiveWayTo))
            yield return inner with { Category = Category };
        for (int index = 0; index < Parts.Count; index++)
        {
            foreach (Phrase simpler in Parts[index].Simplifications())
                yield return this with { Parts = [.. Parts.Take(index), simpler, .. Parts.Skip(index + 1)] };
        }
    }

    public override string ToString() => string.Format(CultureInfo.InvariantCulture, Format, [.. Parts]);

    private bool CanGiveWayTo(Phrase inner) =>
        Category >= Category.Member && (inner.Category == Category || (Category, inner.Category) is (Category.Member, Category.Group));
}
