namespace QueryCompiler.Formats;

/// <summary>Turtle or TriG.</summary>
internal sealed class TurtleFormat(string name, string[] mediaTypes, string[] extensions) : BuiltInFormat(name, mediaTypes, extensions)
{
    internal override IQuadParser CreateParser(RdfDocument document) =>
        new TurtleParser(LineFeedStream.Over(document.Content), document.Options, document.BlankNodes, HasGraphs);

    internal override IQuadWriter CreateWriter(Stream stream, RdfWriterOptions options, CancellationToken cancellationToken) =>
        new TurtleWriter(stream, options);
}
