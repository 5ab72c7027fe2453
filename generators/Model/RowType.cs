namespace QueryCompiler.Generators.Model;

/// <summary>A type that a row may become, with all the ways to make one. Which is used depends on the query's variables.</summary>
/// <param name="Name">The type as C# names it anywhere, without a final <c>?</c>.</param>
/// <param name="Display">The type as a message shows it.</param>
internal sealed record RowType(string Name, string Display)
{
    /// <summary>How it is read, if it is a single value.</summary>
    public CellType? Cell { get; init; }

    public EquatableArray<RowMember> TupleElements { get; init; }

    public EquatableArray<RowConstructor> Constructors { get; init; }

    /// <summary>The properties and fields that an object initializer can set.</summary>
    public EquatableArray<RowMember> Settable { get; init; }
}

/// <summary>An accessible constructor of a <see cref="RowType"/>.</summary>
internal sealed record RowConstructor(EquatableArray<RowMember> Parameters, bool SetsRequiredMembers);

/// <summary>A constructor parameter, property, field or tuple element.</summary>
/// <param name="Name">Its name; empty for an unnamed tuple element.</param>
/// <param name="TypeDisplay">Its type as a message shows it.</param>
/// <param name="Cell">How it is read, or null if no term converts to its type.</param>
/// <param name="Need">What happens if it gets no value.</param>
internal sealed record RowMember(string Name, string TypeDisplay, CellType? Cell, MemberNeed Need);

/// <summary>What a <see cref="RowMember"/> does without a variable.</summary>
internal enum MemberNeed
{
    /// <summary>The code would not compile.</summary>
    Required,

    /// <summary>It would stay null or zero.</summary>
    Expected,

    /// <summary>It has a value of its own.</summary>
    HasDefault,
}
