using QueryCompiler.CompilerServices;
using static QueryCompiler.Tests.Storage.Examples;

namespace QueryCompiler.Tests.Storage;

/// <summary>The stores in <c>Format1</c> were written once and must never be written again: every release has to open them.</summary>
public sealed class FormatTests : IDisposable
{
    private static readonly string Format1 = Path.Combine(Prerequisites.Checkout, "tests/Runtime.Tests/Storage/Disk/Format1");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_data_file_with_every_kind_of_term_and_directory_opens()
    {
        var expected = new PlainStore();
        expected.Add(RdfReader.Read(Path.Combine(Format1, "terms.trig"), new() { KeepBlankNodeLabels = true }));

        Check("terms", expected);
    }

    /// <summary>
    /// The log has, in order: quads in :gone, DROP NAMED; quads in :emptied, CLEAR NAMED; quads in the default graph, :g, :cleared and
    /// :dropped; the removal of :p 2; CLEAR, DROP and CREATE of a graph; two compositions, and DROP of one.
    /// </summary>
    [Fact]
    public void A_log_with_every_kind_of_change_opens()
    {
        var expected = new PlainStore
        {
            Graphs = [Ex("emptied"), Ex("cleared"), Ex("created")],
            Compositions = { [Ex("kept")] = [Ex("g")] },
        };
        expected.Add(TriG(":a :p 1 . :g { :a :p 1 }"));

        Check("changes", expected);
    }

    [Fact]
    public void A_data_file_with_a_log_that_adds_to_it_opens()
    {
        var expected = new PlainStore
        {
            Graphs = [Ex("empty"), Ex("cleared")],
            Compositions = { [Ex("both")] = [Ex("g"), Ex("h")], [Ex("logged")] = [Ex("both")] },
        };
        expected.Add(Batch(1, 40));
        expected.Add(TriG("""
            :a :value true, -7, 1.50, 2e0, '007'^^xsd:integer, '5'^^xsd:byte, '2024-02-29'^^xsd:date,
                '2024-02-29T12:00:00.5+05:30'^^xsd:dateTime, 'größe'@de-AT, 'x'^^:unit, '', 'abcde', _:b .
            :g { << << :a :p :b >> :q 1 >> :r :c . :a :p :b }
            :h { :a :p :b . << :a :p 'from the log' >> :q 2 }
            """));

        Check("mixed", expected);
    }

    /// <summary>Asserts that a copy of the store holds what is expected, finds each quad from both ends, and can be changed.</summary>
    private void Check(string name, PlainStore expected)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Format1, name)))
            folder.Write(Path.GetFileName(file), File.ReadAllBytes(file));

        using var store = QuadStore.Open(folder.Path);

        expected.ShouldBeIn(store);
        expected.Quads.ShouldAllBe(quad => store.Contains(quad));
        foreach (Quad quad in expected.Quads)
            store.Match(null, quad.Predicate, quad.Object).ShouldContain(quad);
        using (DatasetView view = DatasetView.Open(store))
            new ViewChecker(view, new Random(1)).Check(expected.TriplesOf(null), expected.NamedGraphs());
        store.AddRange([.. expected.Quads, .. Batch(2, 2)]).ShouldBe(2);
    }
}
