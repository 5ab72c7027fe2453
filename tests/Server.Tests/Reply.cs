using System.Text;

namespace QueryCompiler.AspNetCore.Tests;

/// <summary>A whole response.</summary>
internal sealed class Reply(HttpResponseMessage response, byte[] body)
{
    public int Status => (int)response.StatusCode;

    public string MediaType => response.Content.Headers.ContentType?.MediaType;

    public string Text => Encoding.UTF8.GetString(body);

    public List<Quad> Quads =>
        [.. RdfReader.Read(new MemoryStream(body), new() { Format = RdfFormat.FromMediaType(MediaType).ShouldNotBeNull(Text) })];

    public QueryResult Result => ResultReader.Read(new MemoryStream(body), ResultFormat.FromMediaType(MediaType).ShouldNotBeNull(Text));

    /// <summary>The first column of a table.</summary>
    public List<Term> Column => [.. Result.ShouldBeOfType<SelectResult>().Select(row => row[0])];

    public string Header(string name) =>
        response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .Where(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(header => header.Value.ToString())
            .SingleOrDefault();

    public Reply ShouldHave(int status, string words = "")
    {
        Status.ShouldBe(status, Text);
        Text.ShouldContain(words, Case.Sensitive);
        return this;
    }
}
