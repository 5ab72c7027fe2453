using System.Diagnostics;
using System.IO.Compression;

namespace QueryCompiler.Testing;

/// <summary>Runs small Java programs against Apache Jena, as Debian's <c>libapache-jena-java</c> installs it.</summary>
public static class JenaLibrary
{
    private const string Libraries =
        "jena-arq jena-base jena-core jena-iri jena-rdfconnection commons-cli commons-codec commons-compress commons-csv commons-io "
        + "commons-lang3 commons-logging dexx.collection gson guava httpclient httpclient-cache httpcore jackson-annotations jackson-core "
        + "jackson-databind jakarta.json-api jaxb-api jsonld-java protobuf slf4j-api slf4j-nop thrift titanium-json-ld";

    public static void Require() =>
        Prerequisites.Require(
            File.Exists(Jar("jena-arq")) && Programs.Find("javac") is not null, "a JDK and Debian's libapache-jena-java");

    /// <summary>Runs a source file, and returns what it printed.</summary>
    public static string Run(string program, params string[] arguments)
    {
        using var folder = new ScratchFolder();
        string classPath = string.Join(':', [.. Libraries.Split(' ').Select(Jar), ExtractMessages(folder)]);
        string[] options = ["-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", classPath];
        return Programs.Run(new ProcessStartInfo("java", [.. options, program, .. arguments]));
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
