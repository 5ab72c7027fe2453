using QueryCompiler.Language;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Tests.Reference;

/// <summary>
/// Answers queries the slow and obvious way, as an oracle for the compiler. It reads the algebra as the parser gives it, and shares
/// nothing with the optimiser, the planner, the emitter, the store or the product's functions.
/// </summary>
internal sealed class ReferenceEngine(ReferenceDataset stored, long steps = ReferenceEngine.UsualSteps)
{
    /// <summary>Enough for joins over a few thousand quads, and spent in a fraction of a second.</summary>
    public const long UsualSteps = 100_000;

    private readonly Budget budget = new(steps);

    public Solution Parameters { get; init; } = Solution.Empty;

    public bool UnionDefaultGraph { get; init; }

    public static Query Parse(string text, string? baseIri = null, RdfVersion version = RdfVersion.Star) =>
        SparqlParser.ParseQuery(
            text,
            new ParseOptions { BaseIri = baseIri, Dialect = version == RdfVersion.Rdf12 ? Dialect.Sparql12 : Dialect.Star });

    /// <summary>The solutions of a query's pattern in order, with its ties marked.</summary>
    public List<Ranked> Solve(Query query) => Solve(query, Resolve(query.Dataset));

    /// <summary>The result of CONSTRUCT or DESCRIBE.</summary>
    public HashSet<Quad> Build(Query query)
    {
        ReferenceDataset dataset = Resolve(query.Dataset);
        List<Solution> solutions = [.. Solve(query, dataset).Select(ranked => ranked.Solution)];
        return query is ConstructQuery construct
            ? [.. solutions.SelectMany(solution => Instantiate(construct.Template, solution))]
            : Describe(((DescribeQuery)query).Resources, solutions, dataset.Default);
    }

    private static IEnumerable<Quad> Instantiate(IReadOnlyList<QuadTemplate> template, Solution solution)
    {
        Dictionary<string, BlankNode> fresh = [];
        foreach (QuadTemplate quad in template)
        {
            Term? graph = quad.Graph is null ? null : solution.Resolve(quad.Graph, Fresh);
            if (solution.Resolve(new TripleNode(quad.Subject, quad.Predicate, quad.Object), Fresh) is TripleTerm triple
                && (quad.Graph is null || graph is Iri or BlankNode))
            {
                yield return new Quad(triple.Subject, triple.Predicate, triple.Object, graph);
            }
        }

        BlankNode Fresh(string label) => fresh.TryGetValue(label, out BlankNode? node) ? node : fresh[label] = new BlankNode();
    }

    /// <summary>The triples of each resource, and of the blank nodes that they lead to. An IRI needs no solution to be described.</summary>
    private static HashSet<Quad> Describe(IReadOnlyList<Node> resources, List<Solution> solutions, ReferenceGraph graph)
    {
        HashSet<Quad> description = [];
        var pending = new Queue<Term>(
            solutions.Append(Solution.Empty).SelectMany(solution => resources.Select(node => solution.Resolve(node))).OfType<Term>());
        while (pending.TryDequeue(out Term? resource))
        {
            foreach ((Term subject, Iri predicate, Term @object) in graph.Find(resource, null, null))
            {
                if (description.Add(new Quad(subject, predicate, @object)) && @object is BlankNode)
                    pending.Enqueue(@object);
            }
        }

        return description;
    }

    private List<Ranked> Solve(Query query, ReferenceDataset dataset) =>
        new PatternEvaluator(dataset, dataset.Default, Parameters, budget) { Dialect = query.Dialect }.Sequence(query.Pattern);

    /// <summary>The dataset of section 13.2, with composite datasets.</summary>
    private ReferenceDataset Resolve(DatasetClauses clauses)
    {
        Dictionary<Term, ReferenceGraph> graphs = new(stored.Named);
        foreach (Composition composition in clauses.Compositions)
        {
            graphs[new Iri(composition.Name)] =
                composition.Query is null ? ReferenceGraph.Union(composition.Members.Select(Find)) : Temporary(composition.Query);
        }

        if (clauses is { From: [], FromNamed: [], FromQueries: [], FromAllGraphs: false })
            return new(UnionDefaultGraph ? ReferenceGraph.Union(stored.Named.Values) : stored.Default, graphs);

        return new(
            ReferenceGraph.Union(
                clauses.From.Select(Find)
                    .Concat(clauses.FromQueries.Select(Temporary))
                    .Concat(clauses.FromAllGraphs ? stored.Named.Values : [])),
            clauses.FromNamed.Distinct().ToDictionary(Term (name) => new Iri(name), Find));

        ReferenceGraph Find(string name) => graphs.GetValueOrDefault(new Iri(name), ReferenceGraph.Empty);
    }

    private ReferenceGraph Temporary(Query query) => new(Build(query).Where(quad => quad.Graph is null).Select(quad => quad.Triple));
}
