using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.Runtime.Tests.Operators;

public class IntersectionTests
{
    [Fact]
    public void Gives_the_common_values_at_every_width_and_length()
    {
        using var store = new QuadStore();
        using var view = DatasetView.Open(store);
        var intersection = new Intersection(view);
        var random = new Random(7);
        RunBuffer leftBuffer = view.NewBuffer(), rightBuffer = view.NewBuffer();
        for (int trial = 0; trial < 5000; trial++)
        {
            // A stride of 2^32 gives values whose low halves are equal though they are not.
            ulong stride = random.GetItems<ulong>([1, 300, 70_000, 20_000_000, 1UL << 32], 1)[0];
            ulong[] left = Values(random, stride), right = Values(random, stride);
            int skipped = random.Next(Math.Min(left.Length, 3) + 1);

            Run common =
                intersection.Of(new Run(leftBuffer.Pack(left), skipped, left.Length), new Run(rightBuffer.Pack(right), 0, right.Length));

            Enumerable.Range(0, common.Count).Select(i => common[i].Bits).ShouldBe(left.Skip(skipped).Intersect(right), $"trial {trial}");
        }
    }

    private static ulong[] Values(Random random, ulong stride)
    {
        int count = random.Next(random.GetItems([2, 9, 30, 400], 1)[0]), first = random.Next(20);
        ulong Next() => (1UL << 60) + (ulong)(first + random.Next(2 * count + 1)) * stride;
        return [.. Enumerable.Range(0, count).Select(_ => Next()).Distinct().Order()];
    }
}
