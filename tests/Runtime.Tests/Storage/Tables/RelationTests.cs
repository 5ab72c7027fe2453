using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.Tests.Storage;

public sealed class RelationTests
{
    // The step between ids decides the width of the columns, and whether the directory is direct or a hash table.
    [Theory]
    [InlineData(1UL)]
    [InlineData(1UL << 9)]
    [InlineData(0x0001_0001_0001UL)]
    [InlineData(0x0123_4567_89AB_CDEFUL)]
    public void Any_series_of_changes_leaves_the_rows_of_a_plain_set(ulong step)
    {
        var random = new Random(5);
        var expected = new SortedSet<(ulong Key, ulong Value)>();
        var scratch = new Scratch();
        Relation relation = Relation.Empty;
        for (int round = 0; round < 300; round++)
        {
            bool add = round == 0 || random.Next(2) == 0;
            var rows = new RowList(wide: false);
            for (int i = round % 50 == 0 ? 2000 : random.Next(12); i > 0; i--)
            {
                (ulong key, ulong value) = (NextId(), NextId());
                rows.Add(key, value);
                _ = add ? expected.Add((key, value)) : expected.Remove((key, value));
            }

            rows.SortDistinct();
            relation = relation.With(rows, add);

            ulong probe = rows.IsEmpty ? NextId() : rows.First[0];
            ulong[] values = [.. expected.GetViewBetween((probe, 0), (probe, ulong.MaxValue)).Select(row => row.Value)];
            Assert.Equal((expected.Count, values.Length), (relation.Count, relation.CountOf(probe)));
            Run found = relation.Find(new TermId(probe), scratch);
            Assert.Equal(values, Enumerable.Range(0, found.Count).Select(i => found[i].Bits));
            Assert.Equal(values.Contains(probe), found.Contains(new TermId(probe)));
        }

        Pairs all = relation.Fold().Scan();
        Assert.Equal(expected, Enumerable.Range(0, all.Count).Select(i => (all.KeyAt(i).Bits, all.ValueAt(i).Bits)));
        GC.KeepAlive((relation, scratch));

        ulong NextId() => (1UL << 60) + (step * (ulong)random.Next(60));
    }

    [Fact]
    public void A_run_refuses_positions_outside_itself()
    {
        var buffer = new RunBuffer();
        Array.ForEach([3, 1, 2, 3], value => buffer.Add(TermId.Integer(value)));
        Run tail = buffer.ToSortedRun().Slice(1, 2);

        tail[0].ShouldBe(TermId.Integer(2));
        Should.Throw<ArgumentOutOfRangeException>(() => tail[2]);
        Should.Throw<ArgumentOutOfRangeException>(() => tail[-1]);
        Should.Throw<ArgumentOutOfRangeException>(() => tail.Slice(1, 2));
        Should.Throw<ArgumentOutOfRangeException>(() => tail.Slice(-1, 1));
        GC.KeepAlive(buffer);
    }
}
