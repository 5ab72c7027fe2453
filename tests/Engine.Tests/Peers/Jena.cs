namespace QueryCompiler.Tests.Peers;

/// <summary>Apache Jena's answers to queries.</summary>
internal static class Jena
{
    /// <summary>Runs queries over a file or a folder of files, and returns the path of each answer.</summary>
    public static string[] Answer(string data, IEnumerable<string> queries, ScratchFolder folder)
    {
        string[] files = [.. queries.Select((query, index) => folder.Write($"{index}.rq", query))];
        JenaLibrary.Run(Path.Combine(Prerequisites.Checkout, "tests/Engine.Tests/Peers/JenaAnswers.java"), [data, .. files]);
        return [.. files.Select(file => Directory.GetFiles(folder.Path, Path.GetFileName(file) + ".*").Single(answer => answer != file))];
    }
}
