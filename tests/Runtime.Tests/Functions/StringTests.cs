using QueryCompiler.CompilerServices;
using QueryCompiler.Tests.Datatypes;

namespace QueryCompiler.Tests.Functions;

public class StringTests
{
    private readonly Workbench bench = new();

    [Fact]
    public void Lengths_substrings_and_cases_agree_with_a_list_of_code_points()
    {
        using var turkish = new CultureScope("tr-TR");
        string[] alphabet = ["a", "I", "i", "Z", "@", "[", "`", "{", "É", "ж", "ā", "Ă", "語", "\U00010400", "\U0001F600"];
        var random = new Random(4);
        var buffer = new TextBuffer();
        for (int i = 0; i < 3_000; i++)
        {
            string[] letters = random.GetItems(alphabet.AsSpan(0, i % 2 == 0 ? 8 : alphabet.Length), random.Next(100));
            string text = string.Concat(letters);
            (int start, int length) = (random.Next(-5, 100), random.Next(-5, 100));

            Strings.Length(bench.Text(text)).Units.ShouldBe(letters.Length);
            bench.Show(Strings.Substring(bench.Text(text), Number.Integer(start), Number.Integer(length)))
                .ShouldBe(string.Concat(letters.Where((_, index) => index + 1 >= start && index + 1 < start + length)));
            bench.Show(Strings.Upper(bench.Text(text), buffer)).ShouldBe(text.ToUpperInvariant());
            bench.Show(Strings.Lower(bench.Text(text), buffer)).ShouldBe(text.ToLowerInvariant());
        }
    }

    [Fact]
    public void The_quick_test_for_a_caseless_search_never_loses_a_match()
    {
        var random = new Random(6);
        for (int i = 0; i < 5_000; i++)
        {
            // The Kelvin sign is not ASCII, but its lower case is.
            char[] letters = random.GetItems("abcdABCDk ".AsSpan(), random.Next(1, 160));
            if (i % 3 == 0)
                letters[random.Next(letters.Length)] = '\u212A';
            string text = new(letters);
            string lower = text.ToLowerInvariant();
            string part = i % 4 == 0 ? "bad" : lower[random.Next(lower.Length)..];
            part = part[..random.Next(1, part.Length + 1)];
            bool expected = lower.Contains(part, StringComparison.Ordinal);

            Strings.LowerContains(bench.Text(text), bench.Text(part), new()).IsTrue.ShouldBe(expected, $"{part} in {text}");
            new RegexSite(bench.Evaluator).IsMatch(bench.Text(text), bench.String(part), bench.String("i")).IsTrue.ShouldBe(expected);
        }
    }

    [Fact]
    public void A_string_cannot_grow_without_bound()
    {
        byte[] half = GC.AllocateUninitializedArray<byte>((TextBuffer.MaxLength / 2) + 1);

        Should.Throw<QueryException>(() => { Strings.Concat(new Text(half), new TextBuffer()).Append(new Text(half)); })
            .Message.ShouldContain("256 MB");
    }
}
