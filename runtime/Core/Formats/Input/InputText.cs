using System.Text;

namespace QueryCompiler.Formats;

/// <summary>Opens input as people have it, for data, queries and results alike: compressed or not, in UTF-8 or UTF-16.</summary>
internal static class InputText
{
    /// <summary>
    /// The content of <paramref name="stream"/>, decompressed, in UTF-8 and without a byte order mark. The binary formats pass unchanged.
    /// Disposing the result leaves <paramref name="stream"/> open.
    /// </summary>
    public static PeekableStream OpenUtf8(Stream stream)
    {
        PeekableStream content = Compression.UnwrapOnce(new PeekableStream(stream, leaveOpen: true));
        if (WideEncodingOf(content.Peek(4)) is { } encoding)
        {
            string name = encoding is UTF32Encoding ? "UTF-32" : "UTF-16";
            var decoded = new DecodedStream(content, source => Encoding.CreateTranscodingStream(source, encoding, Encoding.UTF8), name);
            content = new PeekableStream(decoded, leaveOpen: false) { IsKnownToBeUtf8 = true };
        }

        content.IsKnownToBeUtf8 |= content.TrySkip(Encoding.UTF8.Preamble);
        return content;
    }

    /// <summary>The text of a file, with the line ends of <see cref="LineFeedStream"/>.</summary>
    /// <exception cref="SyntaxException">The file is not text in a known encoding.</exception>
    public static string ReadAllText(string path)
    {
        using FileStream stream = InputFiles.Open(path);
        try
        {
            return ReadAllText(stream);
        }
        catch (SyntaxException error)
        {
            throw InFile(error, path);
        }
    }

    /// <inheritdoc cref="ReadAllText(string)"/>
    public static string ReadAllText(Stream stream)
    {
        using PeekableStream content = OpenUtf8(stream);
        using var reader = new BlockTextReader(LineFeedStream.Over(content))
        {
            Limit = FormatLimits.MaxTextLength,
            LimitMessage = FormatLimits.TextTooLong,
        };
        return reader.ReadToEnd();
    }

    /// <summary>The encoding of this name, which fails on bytes that it cannot decode; null if there is none.</summary>
    public static Encoding? FindEncoding(string name)
    {
        (EncoderFallback onEncoding, DecoderFallback onDecoding) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name, onEncoding, onDecoding)
                ?? Encoding.GetEncoding(name, onEncoding, onDecoding);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The same error in a named file, with a further sentence if there is one.</summary>
    public static SyntaxException InFile(SyntaxException error, string? fileName, string? remark = null) => new(
        remark is null ? error.Reason : $"{error.Reason.Replace(" " + TextErrors.CutOff, "", StringComparison.Ordinal)} {remark}",
        error.FileName ?? fileName,
        error.Line,
        error.Column,
        error.SourceLine,
        error.InnerException);

    // Without a byte order mark, zero bytes give the encoding away: every syntax here starts with an ASCII character.
    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF] => new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [> 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, > 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => null,
    };
}
