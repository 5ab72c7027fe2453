using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Pushes the quads of a format that another package supplies.</summary>
internal sealed class CustomFormatParser(RdfDocument document) : IQuadParser
{
    private readonly ByteBuffer buffer = new();
    private IEnumerator<Quad>? quads;

    public bool ReadMore(IQuadSink sink)
    {
        try
        {
            quads ??= document.Format.Read(document.Content, document.Options, document.CancellationToken).GetEnumerator();
            if (!quads.MoveNext())
                return false;
        }
        catch (FormatException error) when (error is not SyntaxException)
        {
            throw new SyntaxException(error.Message, null, 0, 0, inner: error);
        }

        Quad quad = quads.Current;
        buffer.Clear();
        sink.Add(Encode(quad.Subject), Encode(quad.Predicate), Encode(quad.Object), Encode(quad.Graph));
        return true;
    }

    public void Dispose() => quads?.Dispose();

    private Utf8Term Encode(Term? term) => document.BlankNodes.Apply(Utf8Term.From(term, buffer), buffer);
}
