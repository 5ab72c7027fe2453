using System.ComponentModel;
using System.Runtime.CompilerServices;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>The comparison operators, SPARQL 1.1 section 17.3. <c>!=</c> is the negation of <c>=</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Compare
{
    private const Ordering AtMost = Ordering.Less | Ordering.Equal;
    private const Ordering AtLeast = Ordering.Greater | Ordering.Equal;

    /// <summary>sameTerm. It is also <c>=</c> when one side is an IRI or a tagged string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth SameTerm(TermId left, TermId right) => left.IsBound && right.IsBound ? left == right : Truth.Error;

    /// <summary><c>=</c> on terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Equal(Evaluator evaluator, TermId left, TermId right) => InlineValues.AreAlike(left, right)
        ? InlineValues.SortKey(left, left) == InlineValues.SortKey(right, left)
        : EqualOther(evaluator, left, right);

    /// <summary><c>=</c> on results of arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Equal(Evaluator evaluator, Number left, Number right) =>
        AreAlike(left, right) ? left.Units == right.Units : ValueComparison.Of(evaluator, left, right).IsEqual();

    /// <summary><c>=</c> on strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Equal(Text left, Text right) =>
        left.IsError || right.IsError ? Truth.Error : left.Utf8.SequenceEqual(right.Utf8) && left.HasLanguageOf(right);

    /// <summary><c>=</c> on a string and any term.</summary>
    public static Truth Equal(Evaluator evaluator, Text left, TermId right) => ValueComparison.Of(evaluator, left, right).IsEqual();

    /// <summary><c>&lt;</c> on terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Less(Evaluator evaluator, TermId left, TermId right) => InlineValues.AreAlike(left, right)
        ? InlineValues.SortKey(left, left) < InlineValues.SortKey(right, left)
        : ValueComparison.Of(evaluator, left, right).Is(Ordering.Less);

    /// <summary><c>&lt;</c> on results of arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Less(Evaluator evaluator, Number left, Number right) =>
        AreAlike(left, right) ? left.Units < right.Units : ValueComparison.Of(evaluator, left, right).Is(Ordering.Less);

    /// <summary><c>&lt;</c> on strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Less(Text left, Text right) => ValueComparison.Of(left, right).Is(Ordering.Less);

    /// <summary><c>&lt;=</c> on terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth LessOrEqual(Evaluator evaluator, TermId left, TermId right) => InlineValues.AreAlike(left, right)
        ? InlineValues.SortKey(left, left) <= InlineValues.SortKey(right, left)
        : ValueComparison.Of(evaluator, left, right).Is(AtMost);

    /// <summary><c>&lt;=</c> on results of arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth LessOrEqual(Evaluator evaluator, Number left, Number right) =>
        AreAlike(left, right) ? left.Units <= right.Units : ValueComparison.Of(evaluator, left, right).Is(AtMost);

    /// <summary><c>&lt;=</c> on strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth LessOrEqual(Text left, Text right) => ValueComparison.Of(left, right).Is(AtMost);

    /// <summary><c>&gt;</c> on terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Greater(Evaluator evaluator, TermId left, TermId right) => InlineValues.AreAlike(left, right)
        ? InlineValues.SortKey(left, left) > InlineValues.SortKey(right, left)
        : ValueComparison.Of(evaluator, left, right).Is(Ordering.Greater);

    /// <summary><c>&gt;</c> on results of arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Greater(Evaluator evaluator, Number left, Number right) =>
        AreAlike(left, right) ? left.Units > right.Units : ValueComparison.Of(evaluator, left, right).Is(Ordering.Greater);

    /// <summary><c>&gt;</c> on strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Greater(Text left, Text right) => ValueComparison.Of(left, right).Is(Ordering.Greater);

    /// <summary><c>&gt;=</c> on terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth GreaterOrEqual(Evaluator evaluator, TermId left, TermId right) => InlineValues.AreAlike(left, right)
        ? InlineValues.SortKey(left, left) >= InlineValues.SortKey(right, left)
        : ValueComparison.Of(evaluator, left, right).Is(AtLeast);

    /// <summary><c>&gt;=</c> on results of arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth GreaterOrEqual(Evaluator evaluator, Number left, Number right) =>
        AreAlike(left, right) ? left.Units >= right.Units : ValueComparison.Of(evaluator, left, right).Is(AtLeast);

    /// <summary><c>&gt;=</c> on strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth GreaterOrEqual(Text left, Text right) => ValueComparison.Of(left, right).Is(AtLeast);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreAlike(Number left, Number right) => left.Form == right.Form && left.IsSmall;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Truth EqualOther(Evaluator evaluator, TermId left, TermId right)
    {
        // Two nodes are equal by value only if both are triple terms. Most stores have none, which saves a cache miss.
        TermTable terms = evaluator.Terms;
        bool byIdentity = left.Tag == IdTag.Node
            && (!(terms.MayStoreTriples || TermTable.IsLocal(left)) || terms.KindOf(left) != TermKind.Triple);
        return byIdentity ? SameTerm(left, right) : ValueComparison.Of(evaluator, left, right).IsEqual();
    }
}
