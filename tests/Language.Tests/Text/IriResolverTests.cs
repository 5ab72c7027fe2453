namespace QueryCompiler.Language.Tests.Text;

public class IriResolverTests
{
    [Theory]
    [InlineData("http://h/a/b?q#f", "", "http://h/a/b?q")]
    [InlineData("http://h/a/b?q#f", "#g", "http://h/a/b?q#g")]
    [InlineData("http://h/a/b?q", "?", "http://h/a/b?")]
    [InlineData("http://h/a/b", "c/./d/../e?../x", "http://h/a/c/e?../x")]
    [InlineData("http://h/a/b", "../../..", "http://h/")]
    [InlineData("http://h/a/b", "..c/.d", "http://h/a/..c/.d")]
    [InlineData("http://h/a/b", "//other/./c", "http://other/c")]
    [InlineData("http://h", "c", "http://h/c")]
    [InlineData("urn:a:b", "./c", "urn:c")]
    [InlineData("http://h/", "HTTP://H:80/a/../%7e", "HTTP://H:80/a/../%7e")]
    public void References_resolve_by_RFC_3986(string baseIri, string reference, string target) =>
        Language.Text.IriResolver.Resolve(baseIri, reference).ShouldBe(target);
}
