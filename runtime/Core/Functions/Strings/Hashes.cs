using System.ComponentModel;
using System.Security.Cryptography;

namespace QueryCompiler.CompilerServices;

/// <summary>The hash functions, SPARQL 1.1 section 17.4.6.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Hashes
{
    /// <summary>MD5.</summary>
    public static Text Md5(Text text, TextBuffer buffer) => Hash(HashAlgorithmName.MD5, text, buffer);

    /// <summary>SHA1.</summary>
    public static Text Sha1(Text text, TextBuffer buffer) => Hash(HashAlgorithmName.SHA1, text, buffer);

    /// <summary>SHA256.</summary>
    public static Text Sha256(Text text, TextBuffer buffer) => Hash(HashAlgorithmName.SHA256, text, buffer);

    /// <summary>SHA384.</summary>
    public static Text Sha384(Text text, TextBuffer buffer) => Hash(HashAlgorithmName.SHA384, text, buffer);

    /// <summary>SHA512.</summary>
    public static Text Sha512(Text text, TextBuffer buffer) => Hash(HashAlgorithmName.SHA512, text, buffer);

    private static Text Hash(HashAlgorithmName algorithm, Text text, TextBuffer buffer)
    {
        if (!text.IsSimple)
            return Text.Error;
        Span<byte> hash = stackalloc byte[SHA512.HashSizeInBytes];
        int length = CryptographicOperations.HashData(algorithm, text.Utf8, hash);
        Span<byte> digits = buffer.Start().Extend(2 * length);
        Convert.TryToHexStringLower(hash[..length], digits, out _);
        return new(digits);
    }
}
