namespace QueryCompiler.Tests.Generated;

/// <summary>The trials that a seed stands for. Datasets come from a fixed pool, since a query is compiled for each kind of them.</summary>
internal static class Trials
{
    private const int PoolSize = 60;

    private static readonly Loading[] Loadings =
        [Loading.Bulk, Loading.Commits, Loading.Bulk, Loading.Composed, Loading.Commits, Loading.Bulk, Loading.Foreign];

    private static readonly Lazy<GeneratedData>[] Small = Pool(DataGenerator.Small, PoolSize, firstSeed: 0);
    private static readonly Lazy<GeneratedData>[] Medium = Pool(DataGenerator.Medium, PoolSize / 3, firstSeed: 100);
    private static readonly Lazy<GeneratedData>[] Large = Pool(DataGenerator.Large, PoolSize / 10, firstSeed: 200);

    /// <summary>One query on up to three datasets. Empty answers prove little, so few of them are let through.</summary>
    public static List<Trial> Of(int seed)
    {
        var dice = new Dice(seed);
        while (true)
        {
            GeneratedQuery query = new QueryGenerator(dice).Next();
            Lazy<GeneratedData>[] datasets = [.. dice.Repeat(4, 4, () => dice.Pick(Small)), dice.Pick(dice.Chance(30) ? Large : Medium)];
            List<Trial> trials =
            [
                .. Enumerable.Reverse(datasets)
                    .Select(data => Trial.Of(query, data.Value))
                    .Where(trial => trial is not null && (trial.Expected.Count > 0 || dice.Chance(6)))
                    .Take(3),
            ];
            if (trials.Count > 0)
                return trials;
        }
    }

    private static Lazy<GeneratedData>[] Pool(Func<Dice, List<Quad>> generate, int count, int firstSeed) =>
    [
        .. Enumerable.Range(firstSeed, count).Select(seed => new Lazy<GeneratedData>(() => GeneratedData.Of(
            new Dice(seed), generate, Loadings[seed % Loadings.Length]))),
    ];
}
