using System.Buffers;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes SPARQL Query Results CSV.</summary>
internal sealed class CsvWriter(Utf8Output output, RdfVersion version) : DelimitedWriter(output, (byte)',', [.. "\r\n"u8])
{
    private static readonly SearchValues<byte> NeedsQuotes = SearchValues.Create("\",\r\n"u8);

    protected override void WriteVariable(string name) => WriteField(Encoding.UTF8.GetBytes(name));

    protected override void WriteTerm(in Utf8Term term)
    {
        if (term.Kind is TermKind.BlankNode or TermKind.Triple)
        {
            int start = Scratch.Length;
            Append(term);
            WriteField(Scratch.From(start));
        }
        else
        {
            // Quotes tell an empty string from an unbound variable, and text from a blank node.
            WriteField(term.Text, alwaysQuote: term.Text.IsEmpty || term.Text.StartsWith("_:"u8));
        }
    }

    /// <summary>Spells a blank node, or a triple and its parts.</summary>
    private void Append(in Utf8Term term)
    {
        if (term.Kind != TermKind.Triple)
        {
            ReadOnlySpan<byte> quote = term.IsLiteral ? "\""u8 : default;
            Scratch.Append(term.Kind == TermKind.BlankNode ? "_:"u8 : quote);
            Scratch.Append(term.Text);
            Scratch.Append(quote);
            return;
        }

        term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
        Scratch.Append(version == RdfVersion.Rdf12 ? "<<( "u8 : "<< "u8);
        Append(subject);
        Scratch.Append((byte)' ');
        Append(predicate);
        Scratch.Append((byte)' ');
        Append(@object);
        Scratch.Append(version == RdfVersion.Rdf12 ? " )>>"u8 : " >>"u8);
    }

    private void WriteField(ReadOnlySpan<byte> text, bool alwaysQuote = false)
    {
        if (!alwaysQuote && !text.ContainsAny(NeedsQuotes))
        {
            Output.Write(text);
            return;
        }

        Output.Write((byte)'"');
        for (int quote; (quote = text.IndexOf((byte)'"')) >= 0; text = text[(quote + 1)..])
        {
            Output.Write(text[..quote]);
            Output.Write("\"\""u8);
        }

        Output.Write(text);
        Output.Write((byte)'"');
    }
}
