namespace QueryCompiler.Language.Text;

/// <summary>A place as an editor shows it. Lines and columns count from 1, columns in UTF-16 units.</summary>
internal readonly record struct SourceLocation(int Line, int Column, string LineText)
{
    /// <summary>Finds <paramref name="offset"/> in a text whose lines end in LF, CRLF or CR. A byte order mark takes no column.</summary>
    public static SourceLocation Of(string text, int offset)
    {
        int line = 1;
        int start = text.Length > 0 && text[0] == '\uFEFF' ? 1 : 0;
        offset = Math.Max(start, Math.Min(offset, text.Length));
        for (int i = start; i < offset; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                line++;
                start = i + 1;
            }
        }

        int end = text.IndexOfAny(['\r', '\n'], start);
        return new(line, offset - start + 1, end < 0 ? text[start..] : text[start..end]);
    }
}
