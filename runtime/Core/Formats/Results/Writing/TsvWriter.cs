using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes SPARQL Query Results TSV.</summary>
internal sealed class TsvWriter(Utf8Output output, RdfVersion version) : DelimitedWriter(output, (byte)'\t', [.. "\n"u8])
{
    // The format has triple terms whatever the dialect of the query.
    private readonly RdfVersion syntax = version == RdfVersion.Rdf12 ? version : RdfVersion.Star;

    protected override void WriteVariable(string name)
    {
        if (name.AsSpan().ContainsAny('\t', '\n', '\r'))
            throw new NotSupportedException("TSV cannot hold a variable whose name has a tab or a line break.");
        Output.Write(Encoding.UTF8.GetBytes("?" + name));
    }

    protected override void WriteTerm(in Utf8Term term) => TermWriter.Write(Output, term, syntax, shortenLiterals: true);
}
