using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace QueryCompiler.Formats.Results;

/// <summary>Reads RDF4J's binary results, versions 1 to 4.</summary>
internal sealed class BinaryTableReader(ResultSource source) : TableReader(source)
{
    private readonly ResultWindow window = new(source.Stream);
    private readonly Dictionary<int, string> namespaces = [];
    private Term?[]? previousRow;
    private int version;

    protected override void ReadHead()
    {
        if (!Take(4).SequenceEqual("BRTR"u8))
            throw Error("This is not a binary result: it does not start with 'BRTR'.");
        version = ReadInt();
        if (version is < 1 or > 4)
            throw Error($"Version {version} of binary results is unknown. Versions 1 to 4 can be read.");

        // Version 2 says here whether the rows are ordered and distinct.
        if (version == 2)
            Take(1);
        for (int count = ReadLength(); count > 0; count--)
            Declare(ReadString());
    }

    protected override bool ReadRow()
    {
        BinaryTableRecord record = NextRecord();
        if (record is BinaryTableRecord.End or BinaryTableRecord.EmptyRow)
            return record == BinaryTableRecord.EmptyRow;
        if (Cells.Length == 0)
            throw Error("A table without columns cannot have a cell.");

        for (int column = 0; column < Cells.Length; column++)
        {
            record = column == 0 ? record : NextRecord();
            Cells[column] = record switch
            {
                BinaryTableRecord.Unbound => null,
                BinaryTableRecord.Repeat => (previousRow ?? throw Error("The first row cannot repeat a cell."))[column],
                _ => ReadTerm(record, 0),
            };
        }

        Cells.CopyTo(previousRow ??= new Term?[Cells.Length], 0);
        return true;
    }

    protected override SyntaxException Error(string reason) => new($"at byte {window.Offset}: {reason}", null, 0, 0);

    /// <summary>The next record that is neither a namespace nor a failure.</summary>
    private BinaryTableRecord NextRecord()
    {
        BinaryTableRecord record;
        while ((record = (BinaryTableRecord)Take(1)[0]) == BinaryTableRecord.Namespace)
            namespaces[ReadInt()] = ReadString();
        if (record != BinaryTableRecord.Error)
            return record;
        Take(1);
        throw new QueryException("The query that made this result failed: " + ReadString());
    }

    private Term ReadTerm(BinaryTableRecord record, int depth)
    {
        switch (record)
        {
            case BinaryTableRecord.BlankNode:
                return MakeBlankNode(ReadString());
            case BinaryTableRecord.PlainLiteral:
                return new Literal(ReadString());
            case BinaryTableRecord.TaggedLiteral:
                (string text, string[] tag) = (ReadString(), ReadString().Split("--", 2));
                return MakeLiteral(text, null, tag[0], tag.ElementAtOrDefault(1));
            case BinaryTableRecord.TypedLiteral:
                return new Literal(ReadString(), ReadIri(NextRecord()));
            case BinaryTableRecord.Triple:
                depth = Deeper(depth);
                return MakeTriple(ReadTerm(NextRecord(), depth), ReadTerm(NextRecord(), depth), ReadTerm(NextRecord(), depth));
            default:
                return ReadIri(record);
        }
    }

    private Iri ReadIri(BinaryTableRecord record) => record switch
    {
        BinaryTableRecord.Iri => new Iri(ReadString()),
        BinaryTableRecord.SplitIri when namespaces.TryGetValue(ReadInt(), out string? start) => new Iri(start + ReadString()),
        BinaryTableRecord.SplitIri => throw Error("An IRI uses a namespace that was not declared."),
        _ => throw Error($"A record of type {(byte)record} cannot stand here. The file is corrupt."),
    };

    private string ReadString()
    {
        if (version == 1)
            return DecodeModifiedUtf8(Take(BinaryPrimitives.ReadUInt16BigEndian(Take(2))));
        ReadOnlySpan<byte> bytes = Take(ReadLength());
        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : throw Error("A string is not UTF-8. The file is corrupt.");
    }

    /// <summary>Java's modified UTF-8, which spells each UTF-16 unit on its own, in one to three bytes.</summary>
    private string DecodeModifiedUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            (int unit, int length) = bytes switch
            {
                [< 0x80, ..] => (bytes[0], 1),
                [>= 0xC0 and < 0xE0, >= 0x80 and < 0xC0, ..] => (((bytes[0] & 0x1F) << 6) | (bytes[1] & 0x3F), 2),
                [>= 0xE0 and < 0xF0, >= 0x80 and < 0xC0, >= 0x80 and < 0xC0, ..] =>
                    (((bytes[0] & 0x0F) << 12) | ((bytes[1] & 0x3F) << 6) | (bytes[2] & 0x3F), 3),
                _ => throw Error("A string is not modified UTF-8. The file is corrupt."),
            };
            text.Append((char)unit);
            bytes = bytes[length..];
        }

        return text.ToString();
    }

    private int ReadLength() => ReadInt() is >= 0 and int length ? length : throw Error("A length is negative. The file is corrupt.");

    private int ReadInt() => BinaryPrimitives.ReadInt32BigEndian(Take(sizeof(int)));

    /// <summary>The next bytes, valid until more are taken.</summary>
    private ReadOnlySpan<byte> Take(int count)
    {
        while (window.Unread.Length < count)
        {
            if (!window.Fill())
                throw Error("The file ends too early. It is cut off or corrupt.");
        }

        ReadOnlySpan<byte> bytes = window.Unread[..count];
        window.Consume(count);
        return bytes;
    }
}
