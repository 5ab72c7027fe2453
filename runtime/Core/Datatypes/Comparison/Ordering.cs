using System.Runtime.CompilerServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Datatypes;

/// <summary>How two values compare. One result answers all six operators.</summary>
[Flags]
internal enum Ordering
{
    /// <summary>Nothing is known: every operator gives an error.</summary>
    Error = 0,
    Less = 1,
    Equal = 2,
    Greater = 4,

    /// <summary>One is NaN: they are unequal, and neither is less.</summary>
    Unordered = 8,

    /// <summary>They are equal, but of a type that has no order.</summary>
    Same = 16,

    /// <summary>They are unequal, and no order holds between them.</summary>
    Different = 32,
}

internal static class Orderings
{
    private const Ordering Ordered = Ordering.Less | Ordering.Equal | Ordering.Greater | Ordering.Unordered;

    public static Ordering Of(int comparison) => comparison < 0 ? Ordering.Less : comparison > 0 ? Ordering.Greater : Ordering.Equal;

    /// <summary>The answer of <c>=</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth IsEqual(this Ordering ordering) =>
        ordering == Ordering.Error ? Truth.Error : (ordering & (Ordering.Equal | Ordering.Same)) != 0;

    /// <summary>The answer of the operator that holds for these orderings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Is(this Ordering ordering, Ordering wanted) => (ordering & Ordered) == 0 ? Truth.Error : (ordering & wanted) != 0;
}
