namespace QueryCompiler.Tests.Generated;

/// <summary>Seeded choices.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random random = new(seed);

    public int Below(int bound) => random.Next(bound);

    public bool Chance(int percent) => Below(100) < percent;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Below(choices.Count)];

    /// <summary>Runs one of the choices, each as often as its weight says.</summary>
    public T Weigh<T>(params (int Weight, Func<T> Make)[] choices)
    {
        int roll = Below(choices.Sum(choice => choice.Weight));
        return choices.First(choice => (roll -= choice.Weight) < 0).Make();
    }

    public T[] Repeat<T>(int least, int most, Func<T> make) => [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];

    public T[] Shuffle<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
}
