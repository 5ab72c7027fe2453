using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Functions;
using QueryCompiler.Terms;

namespace QueryCompiler.CompilerServices;

/// <summary>The functions on strings, SPARQL 1.1 section 17.4.3. Lengths and positions count code points.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Strings
{
    private static readonly SearchValues<byte> Unreserved =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.~"u8);

    /// <summary>STRLEN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number Length(Text text) => text.IsError ? Number.Error : Number.Integer(CodePoints.Count(text.Utf8));

    /// <summary>SUBSTR to the end of the string.</summary>
    public static Text Substring(Text text, Number start) => Substring(text, start, double.PositiveInfinity);

    /// <summary>SUBSTR. As in XPath, positions start at 1 and are rounded.</summary>
    public static Text Substring(Text text, Number start, Number length) =>
        length.IsNumeric ? Substring(text, start, Rounded(start) + Rounded(length)) : Text.Error;

    /// <summary>UCASE.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Text Upper(Text text, TextBuffer buffer) =>
        text.IsError ? text : text.With(CaseMapping.ToUpper(text.Utf8, buffer.Start()));

    /// <summary>LCASE.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Text Lower(Text text, TextBuffer buffer) =>
        text.IsError ? text : text.With(CaseMapping.ToLower(text.Utf8, buffer.Start()));

    /// <summary>STRSTARTS.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth StartsWith(Text text, Text start) => text.Accepts(start) ? text.Utf8.StartsWith(start.Utf8) : Truth.Error;

    /// <summary>STRENDS.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth EndsWith(Text text, Text end) => text.Accepts(end) ? text.Utf8.EndsWith(end.Utf8) : Truth.Error;

    /// <summary>CONTAINS.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth Contains(Text text, Text part) => text.Accepts(part) ? text.Utf8.IndexOf(part.Utf8) >= 0 : Truth.Error;

    /// <summary>CONTAINS in the LCASE of a text, the usual way to search without regard to case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Truth LowerContains(Text text, Text part, TextBuffer buffer) =>
        !text.Accepts(part) ? Truth.Error
        : !CaselessFilter.RulesOut(text.Utf8, part.Utf8) && CaseMapping.ToLower(text.Utf8, buffer.Start()).IndexOf(part.Utf8) >= 0;

    /// <summary>STRBEFORE.</summary>
    public static Text Before(Text text, Text part) =>
        !text.Accepts(part) ? Text.Error : text.Utf8.IndexOf(part.Utf8) is >= 0 and int at ? text.With(text.Utf8[..at]) : new([]);

    /// <summary>STRAFTER.</summary>
    public static Text After(Text text, Text part) => !text.Accepts(part) ? Text.Error
        : text.Utf8.IndexOf(part.Utf8) is >= 0 and int at ? text.With(text.Utf8[(at + part.Utf8.Length)..])
        : new([]);

    /// <summary>ENCODE_FOR_URI.</summary>
    public static Text EncodeForUri(Text text, TextBuffer buffer)
    {
        if (!text.Utf8.ContainsAnyExcept(Unreserved))
            return Text.Str(text);
        ByteBuffer output = buffer.Start();
        foreach (byte next in text.Utf8)
        {
            if (Unreserved.Contains(next))
                output.Append(next);
            else
                output.Append([(byte)'%', "0123456789ABCDEF"u8[next >> 4], "0123456789ABCDEF"u8[next & 0xF]]);
            TextBuffer.CheckLength(output.Length);
        }

        return new(output.From(0));
    }

    /// <summary>CONCAT of nothing.</summary>
    public static Text Concat() => new([]);

    /// <summary>Starts CONCAT with its first argument.</summary>
    public static Concatenation Concat(Text first, TextBuffer buffer) => new Concatenation(buffer.Start(), first).Append(first);

    /// <summary>langMatches: the basic filtering of RFC 4647 section 3.3.1.</summary>
    public static Truth LangMatches(Text tag, Text range)
    {
        if (!tag.IsSimple || !range.IsSimple)
            return Truth.Error;
        if (range.Utf8 is [(byte)'*'])
            return !tag.Utf8.IsEmpty;
        int length = range.Utf8.Length;
        return (tag.Utf8.Length == length || (tag.Utf8.Length > length && tag.Utf8[length] == '-'))
            && (tag.Utf8.StartsWith(range.Utf8) || Ascii.EqualsIgnoreCase(tag.Utf8[..length], range.Utf8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Rounded(Number number) => number.Form == 0 ? number.Units : Arithmetic.Round(number).ToDouble();

    private static Text Substring(Text text, Number start, double end)
    {
        if (text.IsError || !start.IsNumeric)
            return Text.Error;

        // Converting a double saturates, so infinities need no care; NaN selects nothing.
        double first = Math.Max(Rounded(start), 1);
        if (!(end > first))
            return text.With([]);
        ReadOnlySpan<byte> rest = text.Utf8[CodePoints.Offset(text.Utf8, (int)(first - 1))..];
        return text.With(rest[..CodePoints.Offset(rest, (int)(end - first))]);
    }
}
