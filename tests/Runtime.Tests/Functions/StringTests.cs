using QueryCompiler.CompilerServices;
using QueryCompiler.Tests.Values;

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
    public void A_string_cannot_grow_without_bound()
    {
        byte[] half = GC.AllocateUninitializedArray<byte>((TextBuffer.MaxLength / 2) + 1);

        Should.Throw<QueryException>(() => { Strings.Concat(new Text(half), new TextBuffer()).Append(new Text(half)); })
            .Message.ShouldContain("256 MB");
    }
}
