namespace QueryCompiler.Testing;

/// <summary>Runs small Java programs against the real RDF4J of Debian's <c>librdf4j-java</c>.</summary>
public static class Rdf4j
{
    private const string JarFolder = "/usr/share/java";

    private static readonly string[] Dependencies =
    [
        "slf4j-api", "slf4j-nop", "commons-io", "commons-codec", "commons-lang3", "commons-text", "opencsv", "jackson-core",
        "jackson-databind", "jackson-annotations",
    ];

    /// <summary>Runs the source of a class with a <c>main</c> method, and returns what it printed. Skips the test without RDF4J.</summary>
    public static string Run(string javaSource, params string[] arguments)
    {
        Prerequisites.Require(
            File.Exists($"{JarFolder}/rdf4j-rio-api.jar") && Programs.Find("javac") is not null, "a JDK and the package librdf4j-java");
        using var folder = new ScratchFolder();
        string source = folder.Write("Main.java", javaSource);
        string[] options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"];
        return Programs.Run(new("java", [.. options, "-cp", ClassPath(), source, .. arguments]));
    }

    // Debian has each jar twice, with and without its version. The jars of other RDF4J modules need libraries that are not listed.
    private static string ClassPath() => string.Join(Path.PathSeparator, Directory.GetFiles(JarFolder, "rdf4j-*.jar")
        .Where(jar => !char.IsAsciiDigit(Path.GetFileNameWithoutExtension(jar)[^1]) && !jar.Contains("jsonld") && !jar.Contains("hdt"))
        .Concat(Dependencies.Select(name => $"{JarFolder}/{name}.jar")));
}
