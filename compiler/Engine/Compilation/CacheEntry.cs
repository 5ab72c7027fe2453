using System.Buffers.Binary;
using System.Collections.Immutable;
using System.IO.Hashing;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text;

namespace QueryCompiler.Compilation;

/// <summary>A file of the disk cache: the assembly, then the source that it was compiled from, then a checksum of both.</summary>
internal static class CacheEntry
{
    public static byte[] Pack(CodeKey key, byte[] image)
    {
        byte[] entry = [.. image, .. Encoding.UTF8.GetBytes(key.Source), .. new byte[sizeof(ulong)]];
        BinaryPrimitives.WriteUInt64LittleEndian(entry.AsSpan(^sizeof(ulong)), XxHash3.HashToUInt64(entry.AsSpan(..^sizeof(ulong))));
        return entry;
    }

    /// <summary>The assembly, or null if the entry is damaged, stale or for another key.</summary>
    public static byte[]? Unpack(CodeKey key, ReadOnlySpan<byte> entry)
    {
        byte[] source = Encoding.UTF8.GetBytes(key.Source);
        if (entry.Length <= source.Length + sizeof(ulong))
            return null;
        ReadOnlySpan<byte> content = entry[..^sizeof(ulong)];
        if (XxHash3.HashToUInt64(content) != BinaryPrimitives.ReadUInt64LittleEndian(entry[content.Length..]) || !content.EndsWith(source))
            return null;
        byte[] image = content[..^source.Length].ToArray();
        return IsFor(key, ImmutableCollectionsMarshal.AsImmutableArray(image)) ? image : null;
    }

    /// <summary>Reads the assembly's name and the runtime that it was compiled for, without loading it.</summary>
    private static bool IsFor(CodeKey key, ImmutableArray<byte> image)
    {
        try
        {
            using var file = new PEReader(image);
            MetadataReader metadata = file.GetMetadataReader();
            AssemblyDefinition assembly = metadata.GetAssemblyDefinition();
            if (!metadata.StringComparer.Equals(assembly.Name, key.Name))
                return false;
            foreach (CustomAttributeHandle handle in assembly.GetCustomAttributes())
            {
                if (metadata.GetBlobBytes(metadata.GetCustomAttribute(handle).Value).AsSpan().SequenceEqual(RuntimeAttributeValue()))
                    return true;
            }

            return false;
        }
        catch (Exception failure) when (failure is BadImageFormatException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>An attribute with two string arguments, as ECMA-335 section II.23.3 encodes it.</summary>
    private static byte[] RuntimeAttributeValue()
    {
        var value = new BlobBuilder();
        value.WriteUInt16(1);
        value.WriteSerializedString(CodeKey.RuntimeAttribute);
        value.WriteSerializedString(CodeKey.Runtime);
        value.WriteUInt16(0);
        return value.ToArray();
    }
}
