using QueryCompiler.CompilerServices;
using QueryCompiler.Storage;

namespace QueryCompiler.Tests.Storage;

/// <summary>Random dataset clauses, and the graphs that they define, worked out on plain sets.</summary>
internal sealed class RandomDataset
{
    private readonly Dictionary<Term, HashSet<Triple>> composed = [];
    private readonly Random random;
    private readonly PlainStore store;
    private readonly TermTable terms;

    public RandomDataset(Random random, PlainStore store, TermTable terms)
    {
        (this.random, this.store, this.terms) = (random, store, terms);
        var compositions = new List<GraphComposition>();
        foreach (Term name in Names(2).Distinct())
        {
            Term[] members = [.. Names(7).Where(member => member != name)];
            HashSet<Triple> triples = [.. members.SelectMany(TriplesOf)];
            compositions.Add(new GraphComposition(name, members, random.Next(3) == 0 ? Temporary(triples) : null));
            composed[name] = triples;
        }

        Definition =
            new() { Compositions = compositions, UnionDefaultGraph = random.Next(2) == 0, DefaultGraph = Names(1).FirstOrDefault() };
        if (random.Next(3) > 0)
        {
            Definition = Definition with
            {
                From = Names(3),
                FromNamed = Names(4),
                FromAllGraphs = random.Next(5) == 0,
                FromTemporary = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Temporary(DefaultGraph))],
            };
        }

        bool listed = Definition.HasFromClause;
        if (listed ? Definition.FromAllGraphs : Definition is { DefaultGraph: null, UnionDefaultGraph: true })
            DefaultGraph.UnionWith(store.Quads.Where(quad => quad.Graph is not null).Select(quad => quad.Triple));
        else if (!listed)
            DefaultGraph.UnionWith(TriplesOf(Definition.DefaultGraph));
        DefaultGraph.UnionWith(Definition.From.SelectMany(TriplesOf));
        NamedGraphs = (listed ? Definition.FromNamed.Distinct() : store.NamedGraphs().Keys.Union(composed.Keys))
            .ToDictionary(name => name, TriplesOf);
    }

    public DatasetDefinition Definition { get; }

    public HashSet<Triple> DefaultGraph { get; } = [];

    public Dictionary<Term, HashSet<Triple>> NamedGraphs { get; }

    // The store has the graphs 0 to 7.
    private Term[] Names(int most) => [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => Examples.Ex($"g{random.Next(10)}"))];

    private HashSet<Triple> TriplesOf(Term name) =>
        name is not null && composed.TryGetValue(name, out var triples) ? triples : store.TriplesOf(name);

    private TemporaryGraph Temporary(HashSet<Triple> into)
    {
        Triple[] triples = [.. new RandomQuads(random, nodes: 60).Next(40).Concat(store.Quads.Take(5)).Select(quad => quad.Triple)];
        into.UnionWith(triples);
        return TemporaryGraph.Of(
            triples.Select(t => (terms.Intern(t.Subject), terms.Intern(t.Predicate), terms.Intern(t.Object))), terms, default);
    }
}
