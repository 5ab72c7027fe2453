using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace QueryCompiler.Packages.Tests;

public sealed class ContentTests(Feed feed)
{
    private static readonly string[] Ids =
        ["QueryCompiler", "QueryCompiler.AspNetCore", "QueryCompiler.Cli", "QueryCompiler.DotNetRdf", "QueryCompiler.Runtime"];

    public static TheoryData<string> Packages => [.. Ids];

    [Fact]
    public void The_solution_packs_to_five_packages() => Directory.GetFiles(feed.Folder).ShouldBe(Ids.Select(PathOf), ignoreOrder: true);

    [Theory]
    [MemberData(nameof(Packages))]
    public void A_package_describes_itself_and_depends_on_its_own_version_of_the_others(string id)
    {
        using ZipArchive package = ZipFile.OpenRead(PathOf(id));
        using Stream manifest = package.GetEntry(id + ".nuspec").Open();
        ILookup<string, XElement> elements = XDocument.Load(manifest).Descendants().ToLookup(element => element.Name.LocalName);

        elements["description"].Single().Value.ShouldContain("SPARQL");
        elements["license"].Single().Value.ShouldBe("MIT");
        package.GetEntry(elements["readme"].Single().Value).ShouldNotBeNull();
        elements["dependency"]
            .Where(dependency => Ids.Contains((string)dependency.Attribute("id")))
            .ShouldAllBe(dependency => (string)dependency.Attribute("version") == $"[{Feed.Version}]");
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Assemblies_carry_their_symbols_and_no_path_of_the_build(string id)
    {
        using ZipArchive package = ZipFile.OpenRead(PathOf(id));
        ZipArchiveEntry[] assemblies =
            [.. package.Entries.Where(entry => Regex.IsMatch(entry.Name, @"^(sparqlc|QueryCompiler.*)\.dll$"))];

        assemblies.ShouldNotBeEmpty();
        foreach (ZipArchiveEntry assembly in assemblies)
        {
            using var image = new MemoryStream();
            using (Stream content = assembly.Open())
                content.CopyTo(image);
            using var reader = new PEReader([.. image.ToArray()]);
            using var symbols = reader.ReadEmbeddedPortablePdbDebugDirectoryData(
                reader.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
            var metadata = symbols.GetMetadataReader();

            metadata.Documents.Select(handle => metadata.GetString(metadata.GetDocument(handle).Name))
                .ShouldAllBe(path => path.StartsWith("/_", StringComparison.Ordinal), assembly.FullName);
        }
    }

    private string PathOf(string id) => Path.Combine(feed.Folder, $"{id}.{Feed.Version}.nupkg");
}
