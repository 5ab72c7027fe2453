using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes each quad of a CONSTRUCT or DESCRIBE query once, in an RDF format.</summary>
/// <remarks>Prefixes in the options take the place of the query's.</remarks>
internal sealed class QuadPump(ConstructResult result, RdfFormat format, RdfWriterOptions? options) : ResultPump
{
    private readonly ByteBuffer buffer = new();

    // Made by WriteHead, since a writer may start its document at once.
    private DocumentWriter writer = null!;

    /// <summary>How many quads of named graphs a format without graphs has dropped from the finished document.</summary>
    public long QuadsLeftOut => writer.QuadsLeftOut;

    protected override RowCursor Open() => result.Open(distinct: true);

    protected override void WriteHead()
    {
        RdfWriterOptions chosen = options ?? RdfWriterOptions.Default;
        if (chosen.Prefixes.Count == 0)
        {
            var prefixes = new Dictionary<string, string>();
            foreach ((string prefix, string iri) in result.Prefixes)
                prefixes[prefix] = iri;
            chosen = chosen with { Prefixes = prefixes };
        }

        writer = RdfWriter.Create(Relay, format, chosen, CancellationToken.None);
    }

    protected override void WriteRow(RowCursor row)
    {
        buffer.Clear();
        writer.Add(
            row.View(QuadCursor.Subject, buffer),
            row.View(QuadCursor.Predicate, buffer),
            row.View(QuadCursor.Object, buffer),
            row.View(QuadCursor.Graph, buffer));
    }

    protected override void Finish() => writer.Finish();
}
