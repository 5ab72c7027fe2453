using System.Diagnostics;

namespace QueryCompiler.Benchmarks;

/// <summary>What 200 query methods add to <c>dotnet build</c>. They are the given queries, repeated. Run it from the checkout.</summary>
internal static class BuildTime
{
    private const int Methods = 200, Rounds = 3;

    public static void Run(string[] files)
    {
        using var folder = new ScratchFolder();
        folder.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(QuadStore).Assembly.Location}" />
                <Analyzer Include="{Path.GetFullPath("generators/bin/Release/netstandard2.0")}/*.dll" />
                <Analyzer Include="{Path.Combine(AppContext.BaseDirectory, "Superpower.dll")}" />
              </ItemGroup>
            </Project>
            """);
        string[] texts = [.. files.Select(File.ReadAllText)];
        Build(folder, texts, 0);
        for (int round = 1; round <= Rounds; round++)
            Console.WriteLine(
                $"round {round}: {Build(folder, texts, 0):0.0} s with no query, {Build(folder, texts, Methods):0.0} s with {Methods}");
    }

    private static double Build(ScratchFolder folder, string[] texts, int count)
    {
        IEnumerable<string> methods = Enumerable.Range(0, count).Select(i =>
            $"[SparqlQuery(@\"{texts[i % texts.Length].Replace("\"", "\"\"")}\")] "
            + $"public static partial QueryResult Query{i}(QuadStore store);\n");
        folder.Write("Queries.cs", $"using QueryCompiler;\nstatic partial class Queries {{\n{string.Concat(methods)}}}");
        return Timing.Milliseconds(() => Programs.Run(new ProcessStartInfo("dotnet", "build") { WorkingDirectory = folder.Path })) / 1000;
    }
}
