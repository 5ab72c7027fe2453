using System.Text;

namespace QueryCompiler.Cli.Tests;

/// <summary>How a run of the tool ended, and what it wrote.</summary>
internal sealed record Outcome(int Status, byte[] Bytes, string Messages)
{
    /// <summary>The output of a run that must have succeeded.</summary>
    public string Output
    {
        get
        {
            Status.ShouldBe(0, Messages);
            return Encoding.UTF8.GetString(Bytes);
        }
    }

    /// <summary>The message of a run that must have failed in an orderly way.</summary>
    public string Error
    {
        get
        {
            Status.ShouldBe(1, Messages);
            Messages.ShouldContain("error: ");
            Messages.ShouldNotContain("fault in sparqlc");
            Messages.ShouldNotMatch(@"(?m)^\s+at \S+\(");
            return Messages;
        }
    }
}
