using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>A constant of a query, looked up once and then read as <see cref="Text"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TextConstant
{
    private readonly byte[]? utf8;
    private readonly byte[]? language;

    /// <summary>Copies the string that <paramref name="term"/> is.</summary>
    public TextConstant(Evaluator evaluator, TermId term)
    {
        Text text = Text.Of(evaluator, term);
        if (!text.IsError)
            (utf8, language) = (text.Utf8.ToArray(), text.Language.ToArray());
    }

    /// <summary>The string, or an error if the constant is something else.</summary>
    public Text Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => utf8 is null ? Text.Error : new(utf8, language);
    }
}
