using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

/// <summary>Kills a writing process at random moments. <c>QUERYCOMPILER_KILLS=200</c> makes it a long test.</summary>
public sealed class KillTests
{
    private const string FolderVariable = "QUERYCOMPILER_WRITE_UNTIL_KILLED";

    // Each commit adds its batch and removes the one so many commits back, so that sweeps happen too.
    private const int Window = 12;

    /// <summary>The test program is its own child: with the variable set, it writes instead of testing.</summary>
    [ModuleInitializer]
    internal static void WriteIfChild()
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is not { } folder)
            return;
        using var store = QuadStore.Open(folder);
        for (int number = LastCommit(store) + 1; ; number++)
        {
            using StoreTransaction transaction = store.BeginTransaction();
            transaction.Load(StreamOf(string.Join('\n', BatchOf(number))), new() { Format = RdfFormat.NQuads });
            Array.ForEach(BatchOf(number - Window), transaction.Remove);
            transaction.Commit();
            Console.WriteLine(number);

            // A child whose parent has died must not write for ever.
            if (Environment.TickCount64 > long.Parse(
                Environment.GetEnvironmentVariable(FolderVariable + "_DEADLINE"), CultureInfo.InvariantCulture))
                Environment.Exit(1);
        }
    }

    [Fact]
    public async Task A_killed_writer_loses_no_acknowledged_commit_and_leaves_no_partial_one()
    {
        using var folder = new ScratchFolder();
        var random = new Random(1);
        int kills = int.Parse(Environment.GetEnvironmentVariable("QUERYCOMPILER_KILLS") ?? "3", CultureInfo.InvariantCulture);
        for (int kill = 0; kill < kills; kill++)
        {
            int acknowledged = await WriteAndKill(folder.Path, random);

            using var store = QuadStore.Open(folder.Path, new() { ReadOnly = kill % 2 == 0 });
            int last = LastCommit(store);
            last.ShouldBeInRange(acknowledged, acknowledged + 1);
            store.Match().ShouldBeSet(Enumerable.Range(last - Window + 1, Window).SelectMany(BatchOf));
        }
    }

    private static async Task<int> WriteAndKill(string folder, Random random)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(KillTests).Assembly.Location]) { RedirectStandardOutput = true };
        start.Environment[FolderVariable] = folder;
        start.Environment[FolderVariable + "_DEADLINE"] = $"{Environment.TickCount64 + 60_000}";
        using var child = Process.Start(start);
        string output = "";
        try
        {
            for (int commits = random.Next(1, 20); commits > 0; commits--)
                output = await child.StandardOutput.ReadLineAsync().ShouldNotBeNull() + "\n";
            Should.Throw<StoreException>(() => QuadStore.Open(folder)).Message.ShouldContain("in use");
            await Task.Delay(random.Next(40));
        }
        finally
        {
            child.Kill();
        }

        output += await child.StandardOutput.ReadToEndAsync();
        await child.WaitForExitAsync();
        return int.Parse(output.Split('\n')[^2], CultureInfo.InvariantCulture);
    }

    // Every seventeenth is too large for the log.
    private static Quad[] BatchOf(int number) => number < 1 ? [] : Batch(number, number % 17 == 0 ? 5000 : 10);

    private static int LastCommit(QuadStore store) => store.Match(predicate: Ex("p0"))
        .Select(quad => int.Parse(((Literal)quad.Object).LexicalForm.Split('/')[0], CultureInfo.InvariantCulture)).DefaultIfEmpty().Max();
}
