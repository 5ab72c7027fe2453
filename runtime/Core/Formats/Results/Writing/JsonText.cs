using System.Buffers;
using System.Text;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes JSON strings, escaping only what RFC 8259 requires.</summary>
internal static class JsonText
{
    private static readonly SearchValues<byte> MustEscape =
        SearchValues.Create([.. TurtleCharacters.Controls, .. "\"\\"u8]);

    /// <summary>Writes the inside of a string.</summary>
    public static void WriteEscaped(Utf8Output output, ReadOnlySpan<byte> text)
    {
        for (int next; (next = text.IndexOfAny(MustEscape)) >= 0; text = text[(next + 1)..])
        {
            output.Write(text[..next]);
            WriteEscape(output, text[next]);
        }

        output.Write(text);
    }

    /// <summary>A name in quotes, made once for all rows.</summary>
    public static byte[] Quote(string name)
    {
        using var bytes = new MemoryStream();
        var output = new Utf8Output(bytes);
        output.Write((byte)'"');
        WriteEscaped(output, Encoding.UTF8.GetBytes(name));
        output.Write((byte)'"');
        output.Flush();
        return bytes.ToArray();
    }

    private static void WriteEscape(Utf8Output output, byte character)
    {
        output.Write((byte)'\\');
        if ("\"\\\n\r\t"u8.IndexOf(character) is >= 0 and int known)
        {
            output.Write("\"\\nrt"u8[known]);
            return;
        }

        output.Write(character < 0x10 ? "u000"u8 : "u001"u8);
        output.Write("0123456789abcdef"u8[character & 0xF]);
    }
}
