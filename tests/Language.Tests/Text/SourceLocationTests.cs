using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Tests.Text;

public class SourceLocationTests
{
    [Theory]
    [InlineData("a\nbc\nd", 3, 2, 2, "bc")]
    [InlineData("a\r\nbc\r\nd", 4, 2, 2, "bc")]
    [InlineData("a\rbc\rd", 5, 3, 1, "d")]
    [InlineData("\uFEFFab", 2, 1, 2, "ab")]
    [InlineData("\uFEFF", 0, 1, 1, "")]
    [InlineData("a\n", 2, 2, 1, "")]
    public void Every_kind_of_line_end_counts_once(string text, int offset, int line, int column, string lineText) =>
        SourceLocation.Of(text, offset).ShouldBe(new(line, column, lineText));
}
