using System.IO.Hashing;
using System.Runtime.InteropServices;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Compilation;

/// <summary>
/// What identifies compiled code: its source, and the builds of .NET and of the runtime library that it was compiled against.
/// </summary>
internal sealed class CodeKey(string source)
{
    public const string RuntimeAttribute = "Runtime";

    public static string Runtime { get; } = $"{Environment.Version}+{typeof(Worker).Module.ModuleVersionId:N}";

    public string Source => source;

    /// <summary>The name of the assembly, and of its file in the disk cache.</summary>
    public string Name { get; } = "Query" + Hash(Runtime + source);

    public static string Hash(string text) => Convert.ToHexString(XxHash128.Hash(MemoryMarshal.AsBytes(text.AsSpan())));
}
