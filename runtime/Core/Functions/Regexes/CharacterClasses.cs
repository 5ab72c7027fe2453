using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace QueryCompiler.Functions.Regexes;

/// <summary>The named sets of characters in XML Schema's regular expressions, part 2 appendix G.4.2.</summary>
internal static class CharacterClasses
{
    // Two letters for each category, in the order of UnicodeCategory.
    private const string CategoryNames = "LuLlLtLmLoMnMcMeNdNlNoZsZlZpCcCfCsCoPcPdPsPePiPfPoSmScSkSoCn";

    private static readonly ConcurrentDictionary<string, CodePointSet> Properties = new();
    private static readonly Lazy<List<(int First, int Last)>[]> Categories = new(ScanCategories);
    private static readonly Lazy<CodePointSet> Word = new(() => Property("P")!.Union(Property("Z")!).Union(Property("C")!).Complement());

    // NameStartChar and NameChar of XML 1.0, fifth edition.
    private static readonly CodePointSet NameStart = new(
        (':', ':'), ('A', 'Z'), ('_', '_'), ('a', 'z'), (0xC0, 0xD6), (0xD8, 0xF6), (0xF8, 0x2FF), (0x370, 0x37D), (0x37F, 0x1FFF),
        (0x200C, 0x200D), (0x2070, 0x218F), (0x2C00, 0x2FEF), (0x3001, 0xD7FF), (0xF900, 0xFDCF), (0xFDF0, 0xFFFD), (0x10000, 0xEFFFF));

    private static readonly CodePointSet Name =
        NameStart.Union(new(('-', '.'), ('0', '9'), (0xB7, 0xB7), (0x300, 0x36F), (0x203F, 0x2040)));

    /// <summary>The set for the letter of an escape such as <c>\d</c> or <c>\W</c>, or null if there is none.</summary>
    public static CodePointSet? Escape(int letter) => letter switch
    {
        's' => CodePointSet.Of(" \t\n\r"),
        'd' => Property("Nd"),
        'w' => Word.Value,
        'i' => NameStart,
        'c' => Name,
        'S' or 'D' or 'W' or 'I' or 'C' => Escape(letter | 0x20)!.Complement(),
        _ => null,
    };

    /// <summary>
    /// The set for the name in <c>\p{...}</c>: a category such as <c>Lu</c>, or a block such as <c>IsGreek</c>. Null if unknown.
    /// </summary>
    public static CodePointSet? Property(string name)
    {
        if (Properties.TryGetValue(name, out CodePointSet? known))
            return known;
        CodePointSet? found = name.StartsWith("Is", StringComparison.Ordinal) ? Block(name) : Category(name);
        return found is null ? null : Properties.GetOrAdd(name, found);
    }

    private static CodePointSet? Category(string name)
    {
        int[] matching = [.. Enumerable.Range(0, CategoryNames.Length / 2).Where(i => CategoryNames.AsSpan(2 * i, 2).StartsWith(name))];
        return name.Length == 0 || matching.Length == 0 ? null : new(matching.SelectMany(i => Categories.Value[i]));
    }

    private static List<(int First, int Last)>[] ScanCategories()
    {
        List<(int, int)>[] ranges = [.. Enumerable.Range(0, CategoryNames.Length / 2).Select(_ => new List<(int, int)>())];
        for (int first = 0, end = 0; first <= CodePoints.Max; first = end)
        {
            UnicodeCategory category = CharUnicodeInfo.GetUnicodeCategory(first);
            while (end <= CodePoints.Max && CharUnicodeInfo.GetUnicodeCategory(end) == category)
                end++;
            ranges[(int)category].Add((first, end - 1));
        }

        return ranges;
    }

    /// <summary>.NET knows XML Schema's names for the blocks of the basic plane, and tells their extent only by matching.</summary>
    private static CodePointSet? Block(string name)
    {
        if (!name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-'))
            return null;
        string plane = string.Create(char.MaxValue + 1, 0, static (characters, _) =>
        {
            for (int i = 0; i < characters.Length; i++)
                characters[i] = (char)i;
        });
        try
        {
            Match block = Regex.Match(plane, $@"\p{{{name}}}+");
            return new((block.Index, block.Index + block.Length - 1));
        }
        catch (RegexParseException)
        {
            return null;
        }
    }
}
