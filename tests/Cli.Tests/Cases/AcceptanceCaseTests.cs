using System.Globalization;
using System.Text.Json.Nodes;

namespace QueryCompiler.Cli.Tests.Cases;

/// <summary>
/// Runs the cases of <c>../shared/cases</c>. Each folder has a <c>case.json</c> with the arguments and the way to compare.
/// </summary>
public class AcceptanceCaseTests
{
    public static TheoryData<string, string> Cases() => !Prerequisites.HasShared ? new() { { "", "" } } :
    [
        .. from file in Directory.GetFiles(Prerequisites.Shared("cases"), "case.json", SearchOption.AllDirectories).Order()
           let name = Path.GetRelativePath(Prerequisites.Shared("cases"), Path.GetDirectoryName(file))
           from culture in name.StartsWith("standard", StringComparison.Ordinal) ? new[] { "", "tr-TR", "de-DE" } : [""]
           select (name, culture),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_tool_gives_the_expected_output(string name, string culture)
    {
        string folder = Prerequisites.Shared(Path.Combine("cases", name));
        JsonNode description = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "case.json")));
        string[] arguments = [.. description["args"].AsArray().GetValues<string>().Select(InFolder)];
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(culture);

        Outcome outcome = Sparqlc.Run(arguments);

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if ((string)description["expect"] is string expected)
        {
            string[] inputs =
                [.. Directory.GetFiles(folder).Where(file => Path.GetFileName(file) != expected && Path.GetFileName(file) != "case.json")];
            new OutputComparison(string.Concat(inputs.Select(File.ReadAllText)))
                .Check((string)description["compare"], outcome.Output, File.ReadAllText(InFolder(expected)));
            return;
        }

        // The folder's name must not supply a word that the message should have.
        string message = outcome.Error.Replace(folder, "");
        foreach (string word in description["stderr_has"]?.AsArray().GetValues<string>() ?? [])
            message.ShouldContain(word, Case.Insensitive);

        string InFolder(string argument) => File.Exists(Path.Combine(folder, argument)) ? Path.Combine(folder, argument) : argument;
    }
}
