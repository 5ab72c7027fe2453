using System.Buffers.Text;
using System.ComponentModel;
using System.Text;

namespace QueryCompiler.CompilerServices;

/// <summary>Reads the terms of a large table from one literal, which costs a build far less than an expression for each.</summary>
/// <remarks>
/// A letter gives each term's kind, and its parts follow. A text is its length in bytes, a colon and the bytes.
/// <code>
/// U                    unbound            I text     IRI               B text   blank node
/// S text               string             D text text  form, datatype  T term term term   triple term
/// N, L or R text text  form and language, with no direction, left to right, or right to left
/// </code>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PackedTerms
{
    /// <summary>The terms, with null for an unbound cell.</summary>
    public static Term?[] Unpack(ReadOnlySpan<byte> packed)
    {
        List<Term?> terms = [];
        while (!packed.IsEmpty)
            terms.Add(ReadTerm(ref packed));
        return [.. terms];
    }

    private static Term? ReadTerm(ref ReadOnlySpan<byte> rest)
    {
        char kind = (char)rest[0];
        rest = rest[1..];
        return kind switch
        {
            'U' => null,
            'I' => new Iri(ReadText(ref rest)),
            'B' => new BlankNode(ReadText(ref rest)),
            'S' => new Literal(ReadText(ref rest)),
            'D' => new Literal(ReadText(ref rest), new Iri(ReadText(ref rest))),
            'N' => new Literal(ReadText(ref rest), ReadText(ref rest)),
            'L' => new Literal(ReadText(ref rest), ReadText(ref rest), BaseDirection.LeftToRight),
            'R' => new Literal(ReadText(ref rest), ReadText(ref rest), BaseDirection.RightToLeft),
            'T' => new TripleTerm(ReadTerm(ref rest)!, (Iri)ReadTerm(ref rest)!, ReadTerm(ref rest)!),
            _ => throw new FormatException($"'{kind}' is no kind of packed term. The generator and the runtime must be of one version."),
        };
    }

    private static string ReadText(ref ReadOnlySpan<byte> rest)
    {
        _ = Utf8Parser.TryParse(rest, out int length, out int digits);
        string text = Encoding.UTF8.GetString(rest.Slice(digits + 1, length));
        rest = rest[(digits + 1 + length)..];
        return text;
    }
}
