using Xunit;

namespace QueryCompiler.Testing;

/// <summary>
/// Compares data up to a one-to-one renaming of blank nodes, inside triple terms too. A row is a list of terms, with null for an unbound
/// one. A comparer, where given, decides the equality of IRIs and literals; its hash codes must agree with it.
/// </summary>
public static class Isomorphism
{
    /// <summary>Whether both are the same set of quads.</summary>
    public static bool SameDataset(IEnumerable<Quad> left, IEnumerable<Quad> right, IEqualityComparer<Term> comparer = null) =>
        SameBag(left.Distinct().Select(ToRow), right.Distinct().Select(ToRow), comparer);

    /// <summary>Whether both have the same rows equally often, in any order.</summary>
    public static bool SameBag(
        IEnumerable<IReadOnlyList<Term>> left, IEnumerable<IReadOnlyList<Term>> right, IEqualityComparer<Term> comparer = null) =>
        new RowMatcher(comparer).Match(left, right, ordered: false);

    /// <summary>Whether both have the same rows in the same order.</summary>
    public static bool SameSequence(
        IEnumerable<IReadOnlyList<Term>> left, IEnumerable<IReadOnlyList<Term>> right, IEqualityComparer<Term> comparer = null) =>
        new RowMatcher(comparer).Match(left, right, ordered: true);

    /// <summary>Asserts <see cref="SameDataset"/>, and shows the quads that only one side has.</summary>
    public static void ShouldBeIsomorphicTo(
        this IEnumerable<Quad> actual, IEnumerable<Quad> expected, IEqualityComparer<Term> comparer = null)
    {
        List<Quad> found = [.. actual];
        List<Quad> wanted = [.. expected];
        if (!SameDataset(found, wanted, comparer))
            Assert.Fail($"The datasets differ.\nOnly expected:\n{Show(wanted.Except(found))}\nOnly found:\n{Show(found.Except(wanted))}");
    }

    private static string Show(IEnumerable<Quad> quads) => string.Join('\n', quads.Take(50));

    private static Term[] ToRow(Quad quad) => [quad.Subject, quad.Predicate, quad.Object, quad.Graph];
}
