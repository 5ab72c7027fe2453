using System.Buffers.Binary;
using System.Text;
using QueryCompiler.Terms;
using static QueryCompiler.Formats.BinaryRdfCodes;

namespace QueryCompiler.Formats;

/// <summary>Writes version 1 of binary RDF, which every release of RDF4J reads. An IRI is declared once, and then referred to.</summary>
internal sealed class BinaryRdfWriter : IQuadWriter
{
    // Ids start again after this many, which bounds the memory of writer and reader at the price of declaring some IRIs again.
    private const int MaxDeclarations = 1 << 16;
    private const int NotDeclared = -1;

    private readonly Utf8Output output;
    private readonly Dictionary<string, int> ids = [];
    private readonly ByteBuffer encoded = new();

    public BinaryRdfWriter(Stream stream, RdfWriterOptions options)
    {
        output = new Utf8Output(stream);
        output.Write(Magic);
        WriteNumber(1);
        foreach ((string prefix, string iri) in options.Prefixes)
        {
            output.Write(NamespaceRecord);
            WriteString(prefix);
            WriteString(iri);
        }
    }

    public void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph)
    {
        if (ids.Count >= MaxDeclarations)
            ids.Clear();
        ReadOnlySpan<int> references = [Declare(subject), Declare(predicate), Declare(@object), Declare(graph)];
        output.Write(StatementRecord);
        WriteValue(subject, references[0]);
        WriteValue(predicate, references[1]);
        WriteValue(@object, references[2]);
        WriteValue(graph, references[3]);
    }

    public void Finish()
    {
        output.Write(EndRecord);
        output.Flush();
    }

    private int Declare(scoped in Utf8Term term)
    {
        if (term.Kind != TermKind.Iri)
            return NotDeclared;
        string iri = Encoding.UTF8.GetString(term.Text);
        if (!ids.TryGetValue(iri, out int id))
        {
            ids.Add(iri, id = ids.Count);
            output.Write(DeclarationRecord);
            WriteNumber(id);
            WriteValue(term);
        }

        return id;
    }

    private void WriteValue(scoped in Utf8Term term, int reference = NotDeclared)
    {
        switch (term.Kind)
        {
            case TermKind.None:
                output.Write(NullValue);
                break;
            case TermKind.Iri when reference != NotDeclared:
                output.Write(ReferenceValue);
                WriteNumber(reference);
                break;
            case TermKind.Triple:
                term.Split(out Utf8Term subject, out Utf8Term predicate, out Utf8Term @object);
                output.Write(TripleValue);
                WriteValue(subject);
                WriteValue(predicate);
                WriteValue(@object);
                break;
            case TermKind.Iri or TermKind.BlankNode or TermKind.String:
                output.Write(term.Kind == TermKind.Iri ? IriValue : term.Kind == TermKind.BlankNode ? BlankNodeValue : PlainLiteralValue);
                WriteString(Encoding.UTF8.GetString(term.Text));
                break;
            default:
                output.Write(term.Kind == TermKind.LangString ? TaggedLiteralValue : TypedLiteralValue);
                WriteString(Encoding.UTF8.GetString(term.Text));
                WriteString(Encoding.UTF8.GetString(term.Kind == TermKind.LangString ? term.Suffix : term.Datatype));
                break;
        }
    }

    private void WriteString(string text)
    {
        WriteNumber(text.Length);
        encoded.Clear();
        Encoding.BigEndianUnicode.GetBytes(text, encoded.Extend(2 * text.Length));
        output.Write(encoded.From(0));
    }

    private void WriteNumber(int value)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        output.Write(bytes);
    }
}
