using System.ComponentModel;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// COALESCE, written as <c>(Choice.Of(a) || Choice.Of(b)).Value</c> so that it stops at the first value that is no error.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Choice
{
    /// <summary>Offers a term.</summary>
    public static Choice<TermId> Of(TermId term) => new(term, term.IsBound);

    /// <summary>Offers the result of arithmetic.</summary>
    public static Choice<Number> Of(Number number) => new(number, !number.IsError);

    /// <summary>Offers a string.</summary>
    public static Choice<Text> Of(Text text) => new(text, !text.IsError);
}

/// <summary>One operand of COALESCE.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Choice<T>
    where T : allows ref struct
{
    private readonly bool isValid;

    internal Choice(T value, bool isValid)
    {
        Value = value;
        this.isValid = isValid;
    }

    /// <summary>The value, which may be an error.</summary>
    public T Value { get; }

    /// <summary>Whether this operand is chosen.</summary>
    public static bool operator true(Choice<T> choice) => choice.isValid;

    /// <summary>Whether this operand is passed over.</summary>
    public static bool operator false(Choice<T> choice) => !choice.isValid;

    /// <summary>The first operand that is no error.</summary>
    public static Choice<T> operator |(Choice<T> left, Choice<T> right) => left.isValid ? left : right;
}
