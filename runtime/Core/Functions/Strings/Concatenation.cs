using System.ComponentModel;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>CONCAT under way. The result has a language only if every argument has that one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Concatenation
{
    private readonly ByteBuffer output;

    // Stands for all arguments so far: it is an error if one was, and has the language that they share.
    private readonly Text sample;

    internal Concatenation(ByteBuffer output, Text sample)
    {
        this.output = output;
        this.sample = sample;
    }

    /// <summary>The whole string.</summary>
    public Text Result => sample.IsError ? sample : sample.With(output.From(0));

    /// <summary>Adds the next argument.</summary>
    public Concatenation Append(Text text)
    {
        TextBuffer.CheckLength((long)output.Length + text.Utf8.Length);
        output.Append(text.Utf8);
        return new(output, text.IsError ? text : sample.HasLanguageOf(text) ? sample : Text.Str(sample));
    }
}
