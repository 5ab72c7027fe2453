using Microsoft.CodeAnalysis;
using QueryCompiler.Generators.Diagnostics;
using QueryCompiler.Generators.Model;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Reading;

/// <summary>Finds the additional file that a method names.</summary>
internal static class QueryFiles
{
    public static bool Includes(AdditionalText file) => TextFile.HasExtension(file.Path, ".rq", ".ru", ".sparql");

    /// <summary>The method with the text of its file. The result depends on no other file's text, so their edits stop here.</summary>
    public static QueryMethod Resolve(QueryMethod method, IReadOnlyList<TextFile> files)
    {
        if (method.WantedFile is not var (path, from))
            return method;
        string beside = Normalize($"{from}/../{path}"), ending = Normalize(path), fileName = NameOf(path);
        TextFile[] namesakes = [.. files.Where(file => file.Path.EndsWith(fileName, StringComparison.Ordinal))];
        List<TextFile> found = [.. namesakes.Where(file => Normalize(file.Path) == beside).Take(1)];
        if (found.Count == 0)
            found = [.. namesakes.Where(file => Normalize(file.Path).EndsWith(ending, StringComparison.Ordinal)).Distinct()];
        if (found is [{ Text: { } text } only])
            return method with { WantedFile = null, File = only, Text = text };

        string problem = found.Count switch
        {
            0 => $"No additional file with the extension .rq, .ru or .sparql has a path that ends in '{path}'."
                + Spelling.Suggest(fileName, files.Select(file => NameOf(file.Path)), name => $"'{name}'"),
            1 => $"The file '{found[0].Path}' cannot be read.",
            _ => $"Both '{found[0].Path}' and '{found[1].Path}' end in '{path}'. Give more of the path.",
        };
        return method with { Findings = new([.. method.Findings, new(Catalogue.MissingText, Place.Attribute, problem)]) };
    }

    private static string NameOf(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>The path with a slash before each part, and without the parts that only move about.</summary>
    private static string Normalize(string path)
    {
        List<string> parts = [];
        foreach (string part in path.Split('/', '\\'))
        {
            if (part == ".." && parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
            else if (part is not ("" or "."))
                parts.Add("/" + part);
        }

        return string.Concat(parts);
    }
}
