using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Writes N-Triples and N-Quads.</summary>
internal sealed class LineWriter(Stream stream, RdfVersion version) : IQuadWriter
{
    private readonly Utf8Output output = new(stream);

    public void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph)
    {
        Write(subject);
        Write(predicate);
        Write(@object);
        if (!graph.IsNone)
            Write(graph);
        output.Write(".\n"u8);
    }

    public void Finish() => output.Flush();

    private void Write(scoped in Utf8Term term)
    {
        TermWriter.Write(output, term, version, shortenLiterals: false);
        output.Write((byte)' ');
    }
}
