using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>Writes RDF4J's binary results, version 4.</summary>
internal sealed class BinaryTableWriter(Utf8Output output) : TableWriter(output)
{
    private const int Version = 4;

    // Writer and reader both remember each namespace. More would shorten few results, and cost memory on those where every IRI has its own.
    private const int MaxNamespaces = 1024;

    private readonly Dictionary<ulong, (int Id, byte[] Text)> namespaces = [];
    private int width;

    public override void WriteAnswer(bool answer) => throw new NotSupportedException("Binary results have no form for an ASK query.");

    public override void WriteHead(IReadOnlyList<string> variables)
    {
        width = variables.Count;
        Output.Write("BRTR"u8);
        WriteInt(Version);
        WriteInt(width);
        foreach (string name in variables)
            WriteString(Encoding.UTF8.GetBytes(name));
    }

    public override void WriteRow(RowCursor row)
    {
        if (width == 0)
            Write(BinaryTableRecord.EmptyRow);
        for (int column = 0; column < width; column++)
            WriteTerm(Cell(row, column));
    }

    public override void WriteEnd() => Write(BinaryTableRecord.End);

    private void WriteTerm(in Utf8Term term)
    {
        switch (term.Kind)
        {
            case TermKind.None:
                Write(BinaryTableRecord.Unbound);
                break;
            case TermKind.Iri:
                WriteIri(term.Text, Declare(term.Text));
                break;
            case TermKind.BlankNode:
                Write(BinaryTableRecord.BlankNode, term.Text);
                break;
            case TermKind.String:
                Write(BinaryTableRecord.PlainLiteral, term.Text);
                break;
            case TermKind.LangString:
                Write(BinaryTableRecord.TaggedLiteral, term.Text);
                WriteString(term.Suffix);
                break;
            case TermKind.Triple:
                term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
                Write(BinaryTableRecord.Triple);
                WriteTerm(subject);
                WriteTerm(predicate);
                WriteTerm(@object);
                break;
            default:
                // A namespace cannot be declared inside a literal.
                (int, int) datatypeNamespace = Declare(term.Datatype);
                Write(BinaryTableRecord.TypedLiteral, term.Text);
                WriteIri(term.Datatype, datatypeNamespace);
                break;
        }
    }

    /// <summary>The namespace of an IRI, declared now if it is new. Its length is zero if the IRI must be written whole.</summary>
    private (int Id, int Length) Declare(ReadOnlySpan<byte> iri)
    {
        ReadOnlySpan<byte> text = iri[..(iri.LastIndexOfAny("#/:"u8) + 1)];
        ulong hash = XxHash3.HashToUInt64(text);
        if (namespaces.TryGetValue(hash, out (int Id, byte[] Text) known))
            return text.SequenceEqual(known.Text) ? (known.Id, text.Length) : default;
        if (text.IsEmpty || namespaces.Count == MaxNamespaces)
            return default;

        int id = namespaces.Count;
        namespaces.Add(hash, (id, text.ToArray()));
        Write(BinaryTableRecord.Namespace);
        WriteInt(id);
        WriteString(text);
        return (id, text.Length);
    }

    private void WriteIri(ReadOnlySpan<byte> iri, (int Id, int Length) @namespace)
    {
        Write(@namespace.Length == 0 ? BinaryTableRecord.Iri : BinaryTableRecord.SplitIri);
        if (@namespace.Length > 0)
            WriteInt(@namespace.Id);
        WriteString(iri[@namespace.Length..]);
    }

    private void Write(BinaryTableRecord record) => Output.Write((byte)record);

    private void Write(BinaryTableRecord record, ReadOnlySpan<byte> text)
    {
        Write(record);
        WriteString(text);
    }

    private void WriteString(ReadOnlySpan<byte> text)
    {
        WriteInt(text.Length);
        Output.Write(text);
    }

    private void WriteInt(int value)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        Output.Write(bytes);
    }
}
