using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Tests.Syntax;

public class W3CSyntaxTests
{
    public static IEnumerable<object[]> Cases() => SuiteText.Cases();

    [Theory]
    [MemberData(nameof(Cases))]
    public void Valid_texts_parse_and_invalid_ones_are_refused(string suite, string id)
    {
        var text = SuiteText.Load(suite, id);
        if (text.IsValid)
            Should.NotThrow(text.Parse);
        else
            Should.Throw<QueryTextException>(text.Parse).Span.End.ShouldBeLessThanOrEqualTo(text.Text.Length);
    }
}
