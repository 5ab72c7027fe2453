using QueryCompiler.Formats;
using QueryCompiler.Terms;

namespace QueryCompiler;

/// <summary>Writes RDF.</summary>
public static class RdfWriter
{
    /// <summary>Writes quads in the order given, as they arrive, and leaves the stream open. Text is UTF-8 with LF line ends.</summary>
    /// <returns>How many quads were left out because they lie in a named graph and the format holds only the default graph.</returns>
    /// <exception cref="ArgumentException">A quad lacks a part, or has a term where RDF allows none of its kind.</exception>
    /// <exception cref="NotSupportedException">The format has no way to write one of the terms.</exception>
    public static long Write(
        IEnumerable<Quad> quads,
        Stream stream,
        RdfFormat format,
        RdfWriterOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(quads);
        DocumentWriter writer = Create(stream, format, options, cancellationToken);
        var buffer = new ByteBuffer();
        foreach (Quad quad in quads)
        {
            if (quad is { Subject: null or Literal } or { Predicate: null } or { Object: null } or { Graph: Literal or TripleTerm })
                throw new ArgumentException($"This is not an RDF statement: {quad}", nameof(quads));
            buffer.Clear();
            writer.Add(Encode(quad.Subject), Encode(quad.Predicate), Encode(quad.Object), Encode(quad.Graph));
        }

        writer.Finish();
        return writer.QuadsLeftOut;

        Utf8Term Encode(Term? term) => Utf8Term.From(term, buffer);
    }

    /// <summary>A writer to push statements to. The caller must finish it.</summary>
    internal static DocumentWriter Create(Stream stream, RdfFormat format, RdfWriterOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(format);
        return new DocumentWriter(stream, format, options ?? RdfWriterOptions.Default, cancellationToken);
    }
}
