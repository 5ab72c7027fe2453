using System.IO.Compression;

namespace QueryCompiler.Tests.Peers;

/// <summary>Apache Jena, as Debian's <c>libapache-jena-java</c> installs it.</summary>
internal static class Jena
{
    private const string Libraries =
        "jena-arq jena-base jena-core jena-iri commons-cli commons-codec commons-compress commons-csv commons-io commons-lang3 "
        + "commons-logging dexx.collection gson guava httpclient httpclient-cache httpcore jackson-annotations jackson-core "
        + "jackson-databind jakarta.json-api jaxb-api jsonld-java protobuf slf4j-api slf4j-nop thrift titanium-json-ld";

    public static void Require() =>
        Prerequisites.Require(File.Exists(Jar("jena-arq")) && File.Exists("/usr/bin/javac"), "a JDK and Debian's libapache-jena-java");

    /// <summary>Runs queries over a file or a folder of files, and returns the path of each answer.</summary>
    public static string[] Answer(string data, IEnumerable<string> queries, ScratchFolder folder)
    {
        string[] files = [.. queries.Select((query, index) => folder.Write($"{index}.rq", query))];
        string classPath = string.Join(':', [.. Libraries.Split(' ').Select(Jar), ExtractMessages(folder)]);
        string program = Path.Combine(Prerequisites.Checkout, "tests/Engine.Tests/Peers/JenaAnswers.java");
        Programs.Run(new("java", ["-XX:+UseSerialGC", "-cp", classPath, program, data, .. files]));
        return [.. files.Select(file => Directory.GetFiles(folder.Path, Path.GetFileName(file) + ".*").Single(answer => answer != file))];
    }

    /// <summary>Debian's Jena looks for its Xerces messages without the package prefix that they are stored under.</summary>
    private static string ExtractMessages(ScratchFolder folder)
    {
        using ZipArchive core = ZipFile.OpenRead(Jar("jena-core"));
        foreach (ZipArchiveEntry entry in core.Entries.Where(entry => Path.GetExtension(entry.Name) == ".properties"))
            entry.ExtractToFile(folder.Write(entry.FullName, ""), overwrite: true);
        return Path.Combine(folder.Path, "org/apache/jena/ext");
    }

    private static string Jar(string name) => $"/usr/share/java/{name}.jar";
}
