using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

public sealed class DamageTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Quad[] quads =
        [.. Enumerable.Range(0, 4000)
            .Select(i => new Quad(Ex($"s{i}"), Ex(i % 40 == 0 ? "rare" : "p"), i % 2 == 0 ? new Literal($"v{i}") : Ex($"s{i / 2}")))];

    public DamageTests()
    {
        using (var memory = new QuadStore())
        {
            memory.AddRange(quads[..^4]);
            memory.Backup(folder.Path);
        }

        using var store = QuadStore.Open(folder.Path);
        store.AddRange(quads[^4..^2]);
        store.AddRange(quads[^2..]);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("data", 2039)]
    [InlineData("log", 5)]
    public void A_flipped_bit_gives_an_error_or_the_right_answer(string extension, int stride)
    {
        using var file = File.OpenHandle(FileOf(extension), FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        byte[] bytes = new byte[RandomAccess.GetLength(file)];
        RandomAccess.Read(file, bytes, 0);
        int errors = 0;
        for (int place = bytes.Length - 1; place >= 0; place -= stride)
        {
            RandomAccess.Write(file, [(byte)(bytes[place] ^ (1 << (place % 8)))], place);
            try
            {
                using var store = QuadStore.Open(folder.Path, new() { ReadOnly = true });
                for (int i = place % 97; i < quads.Length; i += 97)
                {
                    store.Match(quads[i].Subject).ShouldBeSet([quads[i]]);
                    Assert.Contains(quads[i], store.Match(@object: quads[i].Object));
                }

                Assert.Equal(quads.Length, store.Count);
            }
            catch (StoreException exception)
            {
                Assert.Contains(folder.Path, exception.Message);
                errors++;
            }

            RandomAccess.Write(file, [bytes[place]], place);
        }

        errors.ShouldBeGreaterThan(bytes.Length / stride / 2);
    }

    [Theory]
    [InlineData("data", 0)]
    [InlineData("data", 5000)]
    [InlineData("log", 0)]
    [InlineData("log", 40)]
    [InlineData("log", 100)]
    public void A_file_that_was_cut_short_is_reported_and_left_alone(string extension, int length)
    {
        byte[] rest = File.ReadAllBytes(FileOf(extension))[..length];
        File.WriteAllBytes(FileOf(extension), rest);

        Should.Throw<StoreException>(() => QuadStore.Open(folder.Path)).Message.ShouldContain($".{extension}' is damaged");
        File.ReadAllBytes(FileOf(extension)).ShouldBe(rest);
    }

    [Theory]
    [InlineData("data")]
    [InlineData("log")]
    public void A_missing_file_is_not_taken_for_an_empty_store(string extension)
    {
        File.Delete(FileOf(extension));

        Should.Throw<StoreException>(() => QuadStore.Open(folder.Path)).Message.ShouldContain($".{extension}' is damaged: it is missing");
    }

    [Fact]
    public void A_newer_format_is_named()
    {
        byte[] bytes = File.ReadAllBytes(FileOf("data"));
        bytes[8] = 2;
        File.WriteAllBytes(FileOf("data"), bytes);

        Should.Throw<StoreException>(() => QuadStore.Open(folder.Path)).Message.ShouldContain("is in format 2");
    }

    [Fact]
    public void Damage_is_not_copied_into_a_backup()
    {
        byte[] bytes = File.ReadAllBytes(FileOf("data"));
        bytes[30_000] ^= 1;
        File.WriteAllBytes(FileOf("data"), bytes);
        using var target = new ScratchFolder();
        using var store = QuadStore.Open(folder.Path);

        Should.Throw<StoreException>(() => store.Backup(target.Path)).Message.ShouldContain("does not match its checksum");
        Directory.GetFiles(target.Path, "store-*").ShouldBeEmpty();
    }

    private string FileOf(string extension) => Path.Combine(folder.Path, $"store-000001.{extension}");
}
