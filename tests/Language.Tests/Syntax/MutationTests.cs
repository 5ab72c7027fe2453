using System.Text.RegularExpressions;
using QueryCompiler.Language.Tests.Printing;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Tests.Syntax;

public partial class MutationTests
{
    // Enough to reach every rule in a second or two. FUZZ_ROUNDS asks for a longer run.
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out int rounds) ? rounds : 10_000;

    private static readonly string[] Oddities =
        ["\\", "\\u", "\\u0041", "\\U0010FFFF", "\\uD83D", "\uD83D", "😀", "\0", "\r", "\uFEFF", "'''", "\"", "@", "%", "-", "LATERAL"];

    [Fact]
    public void A_mutated_text_is_refused_at_a_place_in_it_or_reads_back_the_same()
    {
        string[][] corpus =
        [
            .. SuiteText.All().Select(text => text.Text)
                .Concat(
                    Directory.GetFiles(Prerequisites.Shared("cases"), "*.rq", SearchOption.AllDirectories).Order().Select(File.ReadAllText))
                .Select(text => Piece().Matches(text).Select(piece => piece.Value).ToArray())
                .Where(pieces => pieces.Length > 0),
        ];
        var random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < Rounds; round++)
        {
            string text = Mutate(corpus, random);
            var options = Texts.Star with { Dialect = (Dialect)random.Next(3), Strict = random.Next(4) == 0, BaseIri = "http://base/a/b" };
            var failure = Record.Exception(() => accepted += IsAccepted(text, options) ? 1 : 0);
            if (failure is not null)
                Assert.Fail($"{options.Dialect}: {text}\n{failure}");
        }

        accepted.ShouldBeInRange(Rounds / 50, Rounds / 2);
    }

    private static bool IsAccepted(string text, ParseOptions options)
    {
        object parsed;
        try
        {
            parsed = Texts.Parse(text, options);
        }
        catch (QueryTextException error)
        {
            error.Span.Start.ShouldBeInRange(0, error.Span.End);
            error.Span.End.ShouldBeLessThanOrEqualTo(text.Length);
            error.Message.ShouldNotStartWith("Expected ,");
            return false;
        }

        SparqlWriterTests.ShouldReadBack(parsed, options);
        return true;
    }

    private static string Mutate(string[][] corpus, Random random)
    {
        List<string> pieces = [.. corpus[random.Next(corpus.Length)]];
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            int at = random.Next(pieces.Count);
            string[] donor = corpus[random.Next(corpus.Length)];
            string borrowed = string.Concat(donor.Skip(random.Next(donor.Length)).Take(random.Next(1, 8)));
            pieces[at] = random.Next(6) switch
            {
                0 => "",
                1 => borrowed,
                2 => $"{borrowed} {pieces[at]}",
                3 => pieces[random.Next(pieces.Count)],
                4 => pieces[at][..random.Next(pieces[at].Length + 1)],
                _ => pieces[at].Insert(random.Next(pieces[at].Length + 1), Oddities[random.Next(Oddities.Length)]),
            };
        }

        return string.Concat(pieces);
    }

    [GeneratedRegex(@"(#.*|<[^\s<>]*>|[\w?:]+|\S)\s*")]
    private static partial Regex Piece();
}
