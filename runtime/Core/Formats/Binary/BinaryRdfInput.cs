using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>
/// Reads the header, numbers and strings of binary RDF. Version 1 has big-endian 32-bit numbers and UTF-16; version 2 has
/// variable-length numbers and the character set that its header names.
/// </summary>
internal sealed class BinaryRdfInput
{
    private readonly Stream stream;

    // Also the most that a string grows by before its bytes are seen to exist, so that a false length allocates nothing.
    private readonly byte[] block = new byte[32 << 10];
    private readonly ByteBuffer encoded = new();
    private readonly int version;
    private readonly Encoding? encoding;
    private long blockOffset;
    private int position;
    private int length;

    public BinaryRdfInput(Stream stream)
    {
        this.stream = stream;
        if (!ReadBytes(BinaryRdfCodes.Magic.Length, encoded).SequenceEqual(BinaryRdfCodes.Magic))
            throw new SyntaxException("Binary RDF starts with the letters BRDF, and this does not.", null, 0, 0);
        version = BinaryPrimitives.ReadInt32BigEndian(ReadBytes(sizeof(int), encoded));
        if (version is not (1 or 2))
            throw new SyntaxException($"This is version {version} of binary RDF, and only versions 1 and 2 can be read.", null, 0, 0);
        string charset = version == 1 ? "UTF-16BE" : Encoding.UTF8.GetString(ReadString(encoded));
        if (!charset.Equals("UTF-8", StringComparison.OrdinalIgnoreCase))
        {
            // Java's UTF-16 is big-endian, and leads each string with a byte order mark.
            HasByteOrderMarks = charset.Equals("UTF-16", StringComparison.OrdinalIgnoreCase);
            encoding = InputText.FindEncoding(HasByteOrderMarks ? "UTF-16BE" : charset) ?? throw Corrupt("its character set is not known");
        }
    }

    /// <summary>How many bytes were consumed.</summary>
    public long Offset => blockOffset + position;

    private bool HasByteOrderMarks { get; }

    public byte ReadByte()
    {
        if (position == length)
            Fill();
        return block[position++];
    }

    public int ReadNumber()
    {
        long value = 0;
        if (version == 1)
        {
            for (int i = 0; i < sizeof(int); i++)
                value = (value << 8) | ReadByte();
        }
        else
        {
            for (int shift = 0, next = 0x80; next >= 0x80; shift += 7)
                value |= shift < 35 ? ((next = ReadByte()) & 0x7FL) << shift : throw Corrupt("a number has too many bytes");
        }

        return value <= int.MaxValue ? (int)value : throw Corrupt("a length or id is negative");
    }

    /// <summary>Appends a string to <paramref name="buffer"/> in UTF-8.</summary>
    public ReadOnlySpan<byte> ReadString(ByteBuffer buffer)
    {
        int count = ReadNumber();
        if (count > FormatLimits.MaxTokenBytes)
            throw Corrupt($"a string claims more than the limit of {FormatLimits.MaxTokenBytes >> 20} MiB");
        if (encoding is null)
            return ReadBytes(count, buffer) is var text && Utf8.IsValid(text) ? text : throw Corrupt("a string is not UTF-8");
        encoded.Clear();
        ReadOnlySpan<byte> bytes = ReadBytes(version == 1 ? 2 * count : count, encoded);
        try
        {
            return buffer.Append(encoding.GetString(HasByteOrderMarks && bytes is [0xFE, 0xFF, ..] ? bytes[2..] : bytes));
        }
        catch (DecoderFallbackException)
        {
            throw Corrupt($"a string is not {encoding.WebName}");
        }
    }

    public SyntaxException Corrupt(string fault) => new($"The binary RDF is damaged before byte {Offset}: {fault}.", null, 0, 0);

    private ReadOnlySpan<byte> ReadBytes(int count, ByteBuffer buffer)
    {
        int start = buffer.Length;
        while (count > 0)
        {
            if (position == length)
                Fill();
            int piece = Math.Min(count, length - position);
            buffer.Append(block.AsSpan(position, piece));
            position += piece;
            count -= piece;
        }

        return buffer.From(start);
    }

    private void Fill()
    {
        blockOffset += length;
        (position, length) = (0, stream.Read(block));
        if (length == 0)
            throw new SyntaxException($"The binary RDF stops after {Offset} bytes, before its end record. {TextErrors.CutOff}", null, 0, 0);
    }
}
