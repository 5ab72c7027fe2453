using Microsoft.CodeAnalysis;

namespace QueryCompiler.Generators.Model;

/// <summary>An additional file of the project. Its text is null if it cannot be read.</summary>
internal sealed record TextFile(string Path, string? Text)
{
    public static TextFile Read(AdditionalText file, CancellationToken cancellationToken) =>
        new(file.Path, file.GetText(cancellationToken)?.ToString());

    public static bool HasExtension(string path, params string[] extensions) =>
        extensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
