using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class FaultTests
{
    // Large enough that a commit with it does not go to the log.
    private static readonly Quad Large = new(Ex("s"), Ex("large"), new Literal(new string('x', 300_000)));

    private static readonly Quad[][] Commits = [Batch(1, 4), Batch(2, 4), [Large, .. Batch(3, 4)], Batch(4, 4)];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(int.MaxValue / 2)]
    public void Whichever_calls_fail_the_folder_has_the_acknowledged_commits_and_no_partial_one(int failuresInARow)
    {
        for (int first = 0; ; first++)
        {
            using var folder = new ScratchFolder();
            var files = new FaultyFileSystem { Fails = call => call >= first && call < first + failuresInARow };
            (List<Quad> acknowledged, List<Quad[]> inDoubt) = Write(folder.Path, files);

            using var reopened = QuadStore.Open(folder.Path, new() { FileSystem = new FaultyFileSystem() });
            reopened.Match()
                .ShouldBeSet([.. acknowledged, .. inDoubt.Where(commit => reopened.Contains(commit[0])).SelectMany(commit => commit)]);
            reopened.AddRange(Batch(9, 2)).ShouldBe(2);
            Directory.GetFiles(folder.Path).Length.ShouldBe(3);
            Assert.True(failuresInARow > 1 || inDoubt.Count == 0);
            if (first >= files.Calls.Count)
                break;
        }
    }

    [Fact]
    public void Everything_is_flushed_before_anything_depends_on_it()
    {
        using var folder = new ScratchFolder();
        var files = new FaultyFileSystem();
        using var store = QuadStore.Open(folder.Path, new() { FileSystem = files });

        CallsOf(Batch(1, 2)).ShouldBe("write flush write");
        CallsOf([Large]).ShouldBe("open write write write flush open write flush flush-folder rename flush-folder open delete delete");

        string CallsOf(Quad[] quads)
        {
            files.Calls.Clear();
            store.AddRange(quads);
            return string.Join(' ', files.Calls);
        }
    }

    [Fact]
    public void Files_that_cannot_be_deleted_yet_do_no_harm_and_go_later()
    {
        using var folder = new ScratchFolder();
        (List<Quad> acknowledged, _) = Write(folder.Path, new FaultyFileSystem { KeepsFiles = true });
        Directory.GetFiles(folder.Path, "*.data").Length.ShouldBe(2);

        using var store = QuadStore.Open(folder.Path);

        store.Match().ShouldBeSet(Commits.SelectMany(commit => commit));
        acknowledged.Count.ShouldBe((int)store.Count);
        Directory.GetFiles(folder.Path, "*.data").Length.ShouldBe(1);
    }

    [Fact]
    public void A_log_that_is_torn_at_any_byte_loses_only_the_commit_that_never_returned()
    {
        using var folder = new ScratchFolder();
        var options = new QuadStoreOptions { FileSystem = new FaultyFileSystem() };
        string log = Path.Combine(folder.Path, "store-000001.log");
        byte[] before = Commit(Batch(1, 2)), frame = Commit(Batch(2, 2))[before.Length..];

        for (int length = 0; length <= frame.Length; length++)
        {
            // Some file systems lengthen a file before its bytes arrive.
            File.WriteAllBytes(log, [.. before, .. frame[..length], .. new byte[length % 2 * 500]]);
            bool whole = File.ReadAllBytes(log).AsSpan(before.Length).StartsWith(frame);
            Commit(Batch(3, 2));
            using var store = QuadStore.Open(folder.Path, new() { ReadOnly = true });
            store.Match().ShouldBeSet([.. Batch(1, 2), .. whole ? Batch(2, 2) : [], .. Batch(3, 2)]);
        }

        byte[] Commit(Quad[] quads)
        {
            using (var store = QuadStore.Open(folder.Path, options))
                store.AddRange(quads);
            return File.ReadAllBytes(log);
        }
    }

    private static (List<Quad> Acknowledged, List<Quad[]> InDoubt) Write(string folder, FaultyFileSystem files)
    {
        (List<Quad> acknowledged, List<Quad[]> inDoubt) = ([], []);
        QuadStore store = null;
        Attempt([], () => store = QuadStore.Open(folder, new() { FileSystem = files }));
        using (store)
        {
            foreach (Quad[] commit in store is null ? [] : Commits)
            {
                Attempt(commit, () => store.AddRange(commit));
                store.Match().ShouldBeSet(acknowledged);
            }
        }

        return (acknowledged, inDoubt);

        void Attempt(Quad[] commit, Action action)
        {
            try
            {
                action();
                acknowledged.AddRange(commit);
            }
            catch (StoreException exception)
            {
                exception.Message.ShouldContain("the disk is full");
                if (commit.Length > 0 && !exception.Message.EndsWith("Nothing was changed.", StringComparison.Ordinal))
                    inDoubt.Add(commit);
            }
        }
    }
}
